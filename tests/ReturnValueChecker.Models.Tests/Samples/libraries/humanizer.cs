using Humanizer;

class Labels
{
    void Run(string name, DateTime date)
    {
        Vocabularies.Default.AddUncountable("tea");
        name.Pluralize(); //! RVC0001
        name.Truncate(10); //! RVC0001
        date.AtMidnight(); //! RVC0001
        1.Megabytes().AddBytes(1); //! RVC0001
    }
}
