using Microsoft.Azure.Cosmos;

class Orders(Container container, TransactionalBatch batch, QueryDefinition query, PartitionKey key)
{
    async Task Run(Stream order)
    {
        await container.UpsertItemAsync(new { id = "1" });
        await container.ReadContainerAsync();
        batch.CreateItem(new { id = "1" }).DeleteItem("2");
        query.WithParameter("@id", 1);
        await batch.ExecuteAsync(); //! RVC0001
        await container.UpsertItemStreamAsync(order, key); //! RVC0001
        container.CreateTransactionalBatch(key).DeleteItem("2"); //! RVC0001
        container.GetItemQueryIterator<int>(query); //! RVC0001
        PatchOperation.Set("/total", 1); //! RVC0001
    }
}
