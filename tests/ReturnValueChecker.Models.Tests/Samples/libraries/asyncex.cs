using Nito.AsyncEx;

class Account(AsyncLock gate, AsyncReaderWriterLock rates, AsyncSemaphore slots)
{
    async Task Run()
    {
        using var held = await gate.LockAsync();
        await slots.WaitAsync();
        await gate.LockAsync(); //! RVC0001
        rates.WriterLock(); //! RVC0001
    }
}
