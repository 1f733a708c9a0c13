using StackExchange.Redis;
using StackExchange.Redis.KeyspaceIsolation;

class Cache(IDatabase db, ISubscriber subscriber, RedisKey key, RedisChannel channel)
{
    async Task Run(TimeSpan expiry)
    {
        db.StringSet(key, 1);
        db.StringSet(key, 1, expiry);
        db.ListLeftPop(key);
        await db.StringIncrementAsync(key);
        await db.PingAsync();
        await subscriber.PublishAsync(channel, "changed");
        subscriber.Subscribe(channel, async (from, message) => await Task.Delay(1));
        db.StringSet(key, 1, expiry, When.NotExists); //! RVC0010 strict
        await db.LockReleaseAsync(key, "me"); //! RVC0010 strict
        await db.LockTakeAsync(key, "me", expiry); //! RVC0001
        db.StringGet(key); //! RVC0001
        db.CreateTransaction(); //! RVC0001
        db.WithKeyPrefix("orders:"); //! RVC0001
        key.Append(":total"); //! RVC0001
        Condition.KeyExists(key); //! RVC0001
    }

    async Task Commit(ITransaction transaction)
    {
        transaction.StringIncrementAsync(key);
        await transaction.ExecuteAsync(); //! RVC0010 strict
    }

    void Queue(ITransaction transaction, IBatch batch)
    {
        transaction.AddCondition(Condition.KeyExists(key));
        transaction.StringSetAsync(key, 1);
        batch.KeyDeleteAsync(key);
        db.StringIncrementAsync(key, flags: CommandFlags.FireAndForget);
        transaction.Execute(); //! RVC0010 strict
        transaction.ExecuteAsync(); //! RVC0002
        db.KeyDeleteAsync(key); //! RVC0002
    }
}
