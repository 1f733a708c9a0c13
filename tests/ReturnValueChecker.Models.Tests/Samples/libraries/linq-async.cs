class Rows(IAsyncEnumerable<int> totals)
{
    async Task Run()
    {
        await totals.ForEachAsync(total => Console.WriteLine(total));
        await totals.ForEachAwaitAsync(total => Task.Delay(total));
        totals.WhereAwait(total => ValueTask.FromResult(total > 0)); //! RVC0001
        await totals.AnyAwaitAsync(total => ValueTask.FromResult(total > 0)); //! RVC0001
        await totals.ForEachAsync(async total => await Task.Delay(total)); //! RVC0008
    }
}
