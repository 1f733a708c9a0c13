using RabbitMQ.Client;

class Bus(ConnectionFactory factory, IConnection connection)
{
#if NEWEST
    async Task Run(IChannel channel, IAsyncBasicConsumer consumer)
    {
        await channel.QueueDeclareAsync("orders");
        await channel.BasicConsumeAsync("orders", autoAck: true, consumer);
        await factory.CreateConnectionAsync(); //! RVC0001
        await connection.CreateChannelAsync(); //! RVC0001
    }
#else
    void Run(IModel channel, IBasicConsumer consumer)
    {
        channel.QueueDeclare("orders");
        channel.BasicConsume("orders", autoAck: true, consumer);
        channel.WaitForConfirms(); //! RVC0001
        channel.CreateBasicProperties(); //! RVC0001
        connection.CreateModel(); //! RVC0001
    }
#endif
}
