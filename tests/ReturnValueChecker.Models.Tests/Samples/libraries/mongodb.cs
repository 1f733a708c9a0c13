using MongoDB.Bson;
using MongoDB.Driver;

record Order(int Id, int Total);

class Orders(IMongoCollection<Order> orders, FilterDefinition<Order> filter, UpdateDefinition<Order> update)
{
    async Task Run(IFindFluent<Order, Order> found, IAggregateFluent<Order> pipeline, BsonDocument document)
    {
        found.SortBy(order => order.Total).Skip(10).Limit(10);
        document.Add("total", 1).Set("id", 1);
        await pipeline.OutAsync("archive");
        await pipeline.AppendStage<Order>("{ $merge: 'archive' }").ToListAsync();
        await orders.FindOneAndUpdateAsync(filter, update);
        await orders.Indexes.CreateOneAsync(new CreateIndexModel<Order>("{ Total: 1 }"));
        await orders.Database.RunCommandAsync<BsonDocument>("{ ping: 1 }");
        await orders.UpdateOneAsync(filter, update); //! RVC0010 strict
        orders.DeleteMany(order => order.Total == 0); //! RVC0010 strict
        update.Set(order => order.Total, 1); //! RVC0001
        Builders<Order>.Filter.And(filter, filter); //! RVC0001
        Builders<Order>.Sort.Ascending("Id").Descending("Total"); //! RVC0001
        pipeline.Match(filter); //! RVC0001
        found.Project(order => order.Id); //! RVC0001
        orders.WithWriteConcern(WriteConcern.WMajority); //! RVC0001
        orders.Find(filter); //! RVC0001
        orders.Find(filter).Limit(1); //! RVC0001
        await orders.FindAsync(filter); //! RVC0001
    }
}
