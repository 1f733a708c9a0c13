using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Baselines;

/// <summary>Makes the projects of an update take turns at a shared baseline. On Windows, even reading it would get in a writer's way.</summary>
internal sealed class BaselineLock : IDisposable
{
    private readonly Mutex turn;

    public BaselineLock(string file)
    {
        turn = new(initiallyOwned: false, @"Global\ReturnValueChecker-" + Fingerprint.Of(file.ToUpperInvariant()));
        try
        {
            _ = turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // Its owner was killed, and it is now ours. The file is whole, since it is replaced atomically.
        }
    }

    public void Dispose()
    {
        turn.ReleaseMutex();
        turn.Dispose();
    }
}
