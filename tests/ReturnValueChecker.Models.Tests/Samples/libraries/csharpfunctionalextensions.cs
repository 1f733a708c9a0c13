using CSharpFunctionalExtensions;

abstract class Orders(List<int> placed)
{
    protected abstract UnitResult<string> Cancel();
    protected abstract Task<Result<int>> PlaceAsync();
    protected abstract Maybe<int> Find();

    async Task Run(Result<int> result)
    {
        result.Tap(id => placed.Add(id)).TapError(error => placed.Clear());
        await PlaceAsync().Tap(id => placed.Add(id));
        await PlaceAsync().TapError(error => Task.Delay(1));
        result.Match(id => placed.Add(id), error => { });
        result.Finally(last => placed.Remove(1));
        result.TryGetValue(out var value);
        Find().Execute(id => placed.Add(id));
        result.Match(id => id.ToString(), error => error); //! RVC0001
        Find().GetValueOrDefault(); //! RVC0001
        result.Ensure(id => id > 0, "Invalid"); //! RVC0001
        result.TapTry(id => placed.Add(id)); //! RVC0001
        Result.Failure("Late"); //! RVC0001
        Cancel(); //! RVC0001
        Find(); //! RVC0001
        await PlaceAsync(); //! RVC0001
    }
}
