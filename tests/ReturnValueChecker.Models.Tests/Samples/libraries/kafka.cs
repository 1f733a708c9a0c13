using Confluent.Kafka;

class Bus(ProducerBuilder<int, string> builder, IProducer<int, string> producer, IConsumer<int, string> consumer)
{
    async Task Run()
    {
        builder.SetErrorHandler(async (client, error) => await Task.Delay(1));
        await producer.ProduceAsync("orders", new());
        producer.Produce("orders", new(), async report => await Task.Delay(1));
        consumer.Commit();
        producer.Flush(TimeSpan.FromSeconds(1)); //! RVC0010 strict
        consumer.Consume(TimeSpan.Zero); //! RVC0010 strict
        builder.Build(); //! RVC0001
    }
}
