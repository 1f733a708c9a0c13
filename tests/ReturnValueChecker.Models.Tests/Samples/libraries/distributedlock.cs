using Medallion.Threading;

class Accounts(IDistributedLockProvider locks, IDistributedLock gate, IDistributedLockUpgradeableHandle reading)
{
    async Task Run()
    {
        await using var held = await gate.AcquireAsync();
        await reading.UpgradeToWriteLockAsync();
        await gate.TryAcquireAsync(); //! RVC0001
        locks.AcquireLock("accounts"); //! RVC0001
        locks.CreateLock("accounts"); //! RVC0001
        reading.TryUpgradeToWriteLock(); //! RVC0001
    }
}
