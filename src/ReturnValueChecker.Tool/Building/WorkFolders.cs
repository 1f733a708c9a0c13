using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The part of the cache that belongs to one request. Requests for the same target share the restore.</summary>
internal sealed class WorkFolders : IDisposable
{
    private const int NameLength = 12;

    private readonly CacheEntry entry;
    private readonly string variant;

    /// <param name="cacheRoot">Null for a temporary folder.</param>
    public WorkFolders(BuildRequest request, string? cacheRoot)
    {
        entry = CacheEntry.Open(cacheRoot, Digest.Of(request.Target.Files)[..NameLength]);
        Key = Digest.Of(
            [.. request.Target.Files, .. request.Properties, $"{request.Framework} {request.Restores} {request.StopsAtReferences}"]);
        variant = Path.Combine(entry.Folder, "options", Key[..NameLength]);
        Journal = new(Path.Combine(variant, "journal"));
        Eviction.MarkUsed(variant);
        Eviction.MarkUsed(entry.Folder);
    }

    /// <summary>Differs between requests that MSBuild may answer differently.</summary>
    public string Key { get; }

    public Journal Journal { get; }

    public string Restore => Path.Combine(entry.Folder, "restore");

    /// <summary>Stands in for the projects' bin and obj.</summary>
    public string Outputs => Path.Combine(variant, "out");

    public bool Holds(string path) => Paths.Within(entry.Folder, path) is not null;

    public CacheFile File(string name, string key) => new(Path.Combine(variant, "stored", name), key);

    /// <summary>MSBuild starts from nothing, since it trusts timestamps, and the files that a killed run left.</summary>
    public void Reset()
    {
        _ = Journal.EndLoans();
        if (!Folders.TryDelete(Journal.Folder) || !Folders.TryDelete(Outputs))
        {
            throw new ToolException(
                $"{Prose.Quote(variant)} cannot be emptied. Close the program that uses it, or set RVC_CACHE to another folder.");
        }

        _ = Directory.CreateDirectory(Journal.Folder);
    }

    public void Trim()
    {
        new Eviction().TrimVariants(Path.GetDirectoryName(variant)!);
        if (CacheEntry.Root is { } root)
        {
            new Eviction().TrimEntries(root);
        }
    }

    public void Dispose() => entry.Dispose();
}
