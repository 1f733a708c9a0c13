using System.Data;
using MoreLinq;

class Rows(List<string> names, DataTable table)
{
    void Run()
    {
        names.Pipe(Console.WriteLine).Consume();
        names.ToDataTable(table);
        names.Pipe(Console.WriteLine); //! RVC0001
        names.AssertCount(2); //! RVC0001
        names.Batch(10); //! RVC0001
        MoreEnumerable.Shuffle(names); //! RVC0001
    }
}
