using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Caching;

/// <summary>
/// A folder of the cache that this process alone uses until it is disposed. The system releases the lock of a process that is killed.
/// Where another run holds the entry, or the cache cannot be written, a temporary folder stands in.
/// </summary>
internal sealed class CacheEntry : IDisposable
{
    private const string LockName = "rvc.lock";

    private readonly FileStream? held;

    private CacheEntry(string folder, FileStream? held) => (Folder, this.held) = (Paths.Physical(folder), held);

    /// <summary>Where this user's entries are. Null for one without a home: the cache holds code that runs, so it is never shared.</summary>
    public static string? Root => Environment.GetEnvironmentVariable("RVC_CACHE") is { Length: > 0 } chosen ? Path.GetFullPath(chosen)
        : UsersCaches() is { Length: > 0 } caches ? Path.Combine(caches, "ReturnValueChecker")
        : null;

    public string Folder { get; }

    public static CacheEntry Open(string? root, string name)
    {
        // The SDK's Razor targets fail on an output path with a comma.
        var lasting = root is null || root.AsSpan().ContainsAny(',', ';') ? null : TryOpen(Path.Combine(root, name));
        return lasting ?? new(Directory.CreateTempSubdirectory("rvc-").FullName, held: null);
    }

    /// <summary>Null if it is in use, or cannot be written.</summary>
    public static CacheEntry? TryOpen(string folder)
    {
        try
        {
            var file = Path.Combine(Directory.CreateDirectory(folder).FullName, LockName);
            return new(folder, new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None));
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            return null;
        }
    }

    /// <summary>Only a folder that the tool made is ever evicted, whatever else RVC_CACHE holds.</summary>
    public static bool IsEntry(string folder) => File.Exists(Path.Combine(folder, LockName));

    /// <summary>Deletes the entry. Its lock goes last, so that no other run starts in a folder that is half gone.</summary>
    public void Evict()
    {
        var isEmpty = Directory.GetFileSystemEntries(Folder).Where(path => Path.GetFileName(path) != LockName).All(Folders.TryDelete);
        Dispose();
        if (isEmpty)
        {
            _ = Folders.TryDelete(Folder);
        }
    }

    public void Dispose()
    {
        held?.Dispose();
        if (held is null)
        {
            _ = Folders.TryDelete(Folder);
        }
    }

    private static string UsersCaches()
    {
        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] chosen ? chosen
            : home.Length > 0 ? Path.Combine(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache")
            : "";
    }
}
