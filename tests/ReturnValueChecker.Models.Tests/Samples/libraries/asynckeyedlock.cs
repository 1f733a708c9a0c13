using AsyncKeyedLock;

class Accounts(AsyncKeyedLocker<int> accounts, AsyncNonKeyedLocker gate)
{
    async Task Run()
    {
        using var held = await accounts.LockAsync(1);
        await accounts.TryLockAsync(1, () => Task.Delay(1), 100); //! RVC0010 strict
        await accounts.LockAsync(1); //! RVC0001
        gate.Lock(); //! RVC0001
    }
}
