using Microsoft.VisualStudio.Threading;

class Editor(JoinableTaskFactory tasks, AsyncSemaphore gate, AsyncReaderWriterLock document)
{
    async Task Run()
    {
        await tasks.SwitchToMainThreadAsync();
        using var held = await gate.EnterAsync();
        using var notHeld = gate.EnterAsync(); //! RVC0007
        await gate.EnterAsync(); //! RVC0001
        await document.WriteLockAsync(); //! RVC0001
        tasks.Context.SuppressRelevance(); //! RVC0001
    }

    void Start()
    {
        tasks.RunAsync(Run);
        tasks.Run(() => Stream.Null.ReadAsync(new byte[1], 0, 1)); //! RVC0001
        tasks.SwitchToMainThreadAsync(); //! RVC0002
    }
}
