using ErrorOr;

abstract class Orders(List<int> placed)
{
    protected abstract ErrorOr<Deleted> Cancel();
    protected abstract Task<ErrorOr<int>> PlaceAsync();

    async Task Run(ErrorOr<int> result)
    {
        result.ThenDo(id => placed.Add(id)).ElseDo(errors => placed.Clear());
        await PlaceAsync().ThenDo(id => placed.Add(id));
        result.Switch(id => placed.Remove(id), errors => { });
        result.Match(id => placed.Remove(id), errors => false);
        await result.Match(id => Task.Delay(id), errors => Task.CompletedTask);
        result.Match(id => id.ToString(), errors => ""); //! RVC0001
        result.Then(id => id + 1); //! RVC0001
        result.FailIf(id => id < 0, Error.Validation()); //! RVC0001
        Cancel(); //! RVC0001
        await PlaceAsync(); //! RVC0001
        Error.NotFound(); //! RVC0001
    }
}
