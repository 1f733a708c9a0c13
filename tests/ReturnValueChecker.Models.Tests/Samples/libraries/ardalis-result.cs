using Ardalis.Result;

class Orders(PagedInfo page)
{
    Result Cancel() => Result.Success();

    Task<Result<int>> PlaceAsync() => Task.FromResult(Result.Success(1));

    async Task Run(Result<int> placed)
    {
        page.SetPageSize(10).SetPageNumber(1);
        Cancel(); //! RVC0001
        await PlaceAsync(); //! RVC0001
        Result.NotFound(); //! RVC0001
        placed.Map(id => id + 1); //! RVC0001
        placed.IsOk(); //! RVC0001
    }
}
