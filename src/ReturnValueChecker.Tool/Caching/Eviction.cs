using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Caching;

/// <summary>Keeps the cache bounded, by deleting what was used longest ago.</summary>
internal sealed record Eviction(int MostEntries = 32, long MostBytes = 2L << 30, int MostVariants = 4)
{
    public static void MarkUsed(string folder) => Directory.SetLastWriteTimeUtc(Directory.CreateDirectory(folder).FullName, DateTime.UtcNow);

    /// <summary>An entry that a run is using stays.</summary>
    public void TrimEntries(string root)
    {
        try
        {
            var bytes = 0L;
            foreach (var (index, folder) in NewestFirst(root).Where(CacheEntry.IsEntry).Index())
            {
                if (index >= MostEntries || (bytes += Folders.SizeOf(folder)) > MostBytes)
                {
                    CacheEntry.TryOpen(folder)?.Evict();
                }
            }
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            // There is no cache, or another run is trimming it.
        }
    }

    /// <summary>Within an entry, each set of options has a folder.</summary>
    public void TrimVariants(string parent)
    {
        foreach (var folder in NewestFirst(parent).Skip(MostVariants))
        {
            _ = Folders.TryDelete(folder);
        }
    }

    private static IEnumerable<string> NewestFirst(string parent) =>
        Directory.GetDirectories(parent).OrderByDescending(Directory.GetLastWriteTimeUtc);
}
