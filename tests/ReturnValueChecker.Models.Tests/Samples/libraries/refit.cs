using Refit;

interface IOrders
{
    Task<int> PlaceAsync();

    Task<IApiResponse> CancelAsync();

    Task<ApiResponse<int>> RefundAsync();
}

class Checkout(IOrders orders)
{
    async Task Run(ApiResponse<int> refund, IApiResponse cancellation)
    {
        await orders.PlaceAsync(); //! RVC0001 full
        await refund.EnsureSuccessStatusCodeAsync();
        await cancellation.EnsureSuccessfulAsync();
        await orders.CancelAsync(); //! RVC0001
        await orders.RefundAsync(); //! RVC0001
    }
}
