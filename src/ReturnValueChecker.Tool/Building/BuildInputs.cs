using System.Collections;
using System.IO.Enumeration;
using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Whatever could change MSBuild's answer. While none of it changes, MSBuild need not run.</summary>
/// <param name="Files">Their content counts, and so does their absence.</param>
/// <param name="Trees">Folders that globs and steps may read: the name, size and time of every file in them count.</param>
/// <param name="Listings">Folders whose own entries count, such as that of the installed SDKs.</param>
/// <param name="Sources">Files in the trees that MSBuild only hands to the compiler, so that only their names count.</param>
internal sealed record BuildInputs(List<string> Files, List<string> Trees, List<string> Listings, HashSet<string> Sources)
{
    private static readonly string[] NeverRead = ["bin", "obj", "node_modules", ".git", ".vs", ".idea"];

    // Every variable is an MSBuild property. These differ between two commands in one shell, or between two terminals.
    private static readonly string[] OfTheShell = ["_", "PWD", "OLDPWD", "SHLVL", "COLUMNS", "LINES", "TERM_SESSION_ID", "WT_SESSION", "WINDOWID"];

    /// <param name="ignored">Files that mean nothing to the build.</param>
    public string Stamp(FileContents contents, IReadOnlyList<string> ignored) => Digest.Of(
    [
        .. Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .Where(variable => !OfTheShell.Contains(variable.Key))
            .Select(variable => $"{variable.Key}={variable.Value}")
            .Order(StringComparer.Ordinal),
        .. Files.AsParallel().AsOrdered().Select(contents.DigestOf),
        .. Listings.Where(Directory.Exists).SelectMany(Directory.GetFileSystemEntries).Order(StringComparer.Ordinal),
        .. InTrees(ignored).Select(file => Sources.Contains(file.Path) ? file.Path : $"{file.Path} {file.Length} {file.Time.Ticks}").Order(StringComparer.Ordinal),
    ]);

    /// <summary>Whether something was saved while MSBuild ran, so that nobody knows which version it read.</summary>
    /// <param name="isOwn">Tells the files that the run itself wrote.</param>
    public bool ChangedSince(DateTime start, IReadOnlyList<string> ignored, Func<string, bool> isOwn)
    {
        var end = DateTime.UtcNow;
        var written = InTrees(ignored).Select(file => file.Time)
            .Concat(Files.Where(file => !isOwn(file) && File.Exists(file)).Select(File.GetLastWriteTimeUtc));
        return written.Any(time => time >= start && time <= end);
    }

    private IEnumerable<(string Path, long Length, DateTime Time)> InTrees(IReadOnlyList<string> ignored) =>
        Trees.Where(Directory.Exists).SelectMany(Walk).Where(file => !ignored.Contains(file.Path));

    private static FileSystemEnumerable<(string Path, long Length, DateTime Time)> Walk(string tree) => new(
        tree,
        (ref entry) => (entry.ToFullPath(), entry.Length, entry.LastWriteTimeUtc.UtcDateTime),
        new() { RecurseSubdirectories = true, AttributesToSkip = 0 })
    {
        ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
        ShouldRecursePredicate = (ref entry) => !NeverRead.Contains(entry.FileName.ToString())
            && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint)
            && !CacheEntry.IsEntry(entry.ToFullPath()),
    };
}
