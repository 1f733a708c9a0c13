using Azure.Messaging.EventHubs;
using Azure.Messaging.EventHubs.Producer;
using Azure.Messaging.ServiceBus;

class Bus(ServiceBusClient client, ServiceBusSender sender, ServiceBusReceiver receiver)
{
    async Task Run(ServiceBusMessageBatch messages, ServiceBusMessage message, EventDataBatch events, EventData placed)
    {
        await sender.ScheduleMessageAsync(message, DateTimeOffset.MaxValue);
        await receiver.ReceiveMessagesAsync(maxMessages: 100);
        messages.TryAddMessage(message); //! RVC0001
        events.TryAdd(placed); //! RVC0001
        client.CreateProcessor("orders"); //! RVC0001
        await sender.CreateMessageBatchAsync(); //! RVC0001
    }
}
