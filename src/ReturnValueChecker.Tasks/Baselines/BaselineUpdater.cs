using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Baselines;

public static class BaselineUpdater
{
    /// <summary>Merges one compilation's findings into the file. Other processes may be doing the same.</summary>
    public static void Update(BaselineLocation location, IReadOnlyDictionary<FindingKey, int> found)
    {
        using var turn = new Mutex(initiallyOwned: false, @"Global\ReturnValueChecker-" + Fingerprint.Of(location.File.ToUpperInvariant()));
        try
        {
            _ = turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // Its owner was killed, and it is now ours. The file is whole, since it is replaced atomically.
        }

        try
        {
            var current = BaselineJson.Read(location.File);
            var updated = BaselineJson.Write(current.Update(location.Scope, found));

            // With nothing to change, a file keeps the form that it was saved in, and a clean project gets none.
            if (updated != BaselineJson.Write(current))
            {
                AtomicFile.WriteIfChanged(location.File, updated);
            }
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }
}
