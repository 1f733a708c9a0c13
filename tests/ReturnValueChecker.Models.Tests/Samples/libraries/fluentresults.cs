using FluentResults;

abstract class Orders
{
    protected abstract Result Cancel();
    protected abstract Task<Result<int>> PlaceAsync();

    async Task Run(Result<int> result, Error error)
    {
        result.WithError("Late");
        result.WithValue(1).WithSuccess("Placed");
        Cancel().LogIfFailed();
        error.CausedBy(new IOException()).WithMetadata("Order", 1);
        Cancel(); //! RVC0001
        await PlaceAsync(); //! RVC0001
        Result.Fail("Late"); //! RVC0001
        Result.Try(() => File.Delete("order")); //! RVC0001
        result.Bind(id => Cancel()); //! RVC0001
        result.HasError<Error>(); //! RVC0001
    }
}
