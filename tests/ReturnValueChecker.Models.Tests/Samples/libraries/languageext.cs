using LanguageExt;

abstract class Orders(List<int> placed)
{
    protected abstract Either<string, int> Place();
    protected abstract Option<int> Find();
    protected abstract Try<int> Load();
    protected abstract Unit Notify();

    void Run(Lst<int> ids, Map<int, string> names, Atom<int> count, Seq<int> rows)
    {
        Notify();
        Find().IfSome(id => placed.Add(id));
        Find().Match(id => placed.Add(id), () => placed.Clear());
        Find().Do(id => placed.Add(id));
        Place().Iter(id => placed.Add(id));
        Place().IfLeft(error => placed.Clear());
        ids.Do(id => placed.Add(id));
        ids.Iter(id => placed.Add(id));
        rows.Do(id => placed.Add(id));
        Load().IfFailThrow();
        Place().Match(id => placed.Remove(id), error => placed.Remove(0));
        count.Swap(value => value + 1);
        Find(); //! RVC0001
        Place(); //! RVC0001
        Load(); //! RVC0001
        Find().Map(id => id + 1); //! RVC0001
        Place().Match(id => id.ToString(), error => error); //! RVC0001
        ids.Add(1); //! RVC0001
        names.Remove(1); //! RVC0001
    }
}
