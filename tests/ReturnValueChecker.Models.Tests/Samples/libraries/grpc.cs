using Grpc.Core;
using Grpc.Core.Interceptors;

abstract class OrdersClient : ClientBase<OrdersClient>
{
    public abstract AsyncUnaryCall<string> PlaceAsync(string order);

    public abstract AsyncServerStreamingCall<string> Watch();
}

class Orders(OrdersClient client, ChannelBase channel, CallOptions options, Interceptor logging)
{
    async Task Run(IAsyncStreamReader<string> responses)
    {
        await client.PlaceAsync("tea"); //! RVC0001 full
        await responses.MoveNext(); //! RVC0010 strict
        options.WithDeadline(DateTime.UtcNow); //! RVC0001
        channel.Intercept(logging); //! RVC0001
        client.WithHost("orders"); //! RVC0001
        client.Watch(); //! RVC0001
    }

    void Forget() => client.PlaceAsync("tea"); //! RVC0002
}
