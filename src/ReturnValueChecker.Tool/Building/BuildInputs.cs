using System.Collections;
using System.IO.Enumeration;
using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Whatever could change MSBuild's answer. While none of it changes, MSBuild need not run.</summary>
/// <param name="Files">Their content counts, and so does their absence.</param>
/// <param name="Trees">Folders that globs search. The names of the files in them count.</param>
/// <param name="Listings">Folders whose own entries count, such as that of the installed SDKs.</param>
/// <param name="Sources">Files in the trees that MSBuild only hands to the compiler.</param>
/// <param name="HasSteps">Steps may read any other file in the trees, so its size and time count too.</param>
internal sealed record BuildInputs(List<string> Files, List<string> Trees, List<string> Listings, HashSet<string> Sources, bool HasSteps)
{
    // Beyond this, asking MSBuild is as quick.
    private const int MostFiles = 200_000;

    // Every variable is an MSBuild property. These differ between two commands in one shell, or between two terminals.
    private static readonly string[] OfTheShell =
        ["_", "PWD", "OLDPWD", "SHLVL", "COLUMNS", "LINES", "TERM_SESSION_ID", "WT_SESSION", "WINDOWID"];

    /// <summary>Null where the trees are too large to watch.</summary>
    /// <param name="ignored">Files that mean nothing to the build.</param>
    public string? Stamp(IReadOnlyList<string> ignored)
    {
        var variables = Environment.GetEnvironmentVariables().Cast<DictionaryEntry>()
            .Where(variable => !OfTheShell.Contains(variable.Key))
            .Select(variable => $"{variable.Key}={variable.Value}");
        var listed = Listings.Where(Directory.Exists).SelectMany(Directory.GetFileSystemEntries);
        var inTrees = InTrees(ignored).Take(MostFiles)
            .Select(file => HasSteps && !Sources.Contains(file.Path) ? $"{file.Path} {file.Length} {file.Time.Ticks}" : file.Path)
            .ToList();
        var contents = Files.AsParallel().AsOrdered().Select(new FileContents().DigestOf);
        var names = variables.Concat(listed).Concat(inTrees).Order(StringComparer.Ordinal);
        return inTrees.Count < MostFiles ? Digest.Of([.. names, .. contents]) : null;
    }

    /// <summary>Whether something was saved or deleted while MSBuild ran, so that nobody knows what it saw.</summary>
    /// <param name="isOwn">Tells the files that the run itself may have written.</param>
    public bool ChangedSince(DateTime start, IReadOnlyList<string> ignored, Func<string, bool> isOwn)
    {
        var end = DateTime.UtcNow;
        var written = InTrees(ignored).Where(file => !Sources.Contains(file.Path)).Select(file => file.Time)
            .Concat(Files.Where(file => File.Exists(file) && !isOwn(file)).Select(File.GetLastWriteTimeUtc));
        return written.Any(time => time >= start && time <= end) || !Sources.All(File.Exists);
    }

    private static FileSystemEnumerable<(string Path, long Length, DateTime Time)> Walk(string tree) => new(
        tree,
        (ref entry) => (entry.ToFullPath(), entry.Length, entry.LastWriteTimeUtc.UtcDateTime),
        new() { RecurseSubdirectories = true, AttributesToSkip = 0 })
    {
        ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
        ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && MayBeRead(entry.ToFullPath()),
    };

    private static bool MayBeRead(string folder) => Path.GetFileName(folder) switch
    {
        "node_modules" or ".git" or ".vs" or ".idea" => false,
        "bin" or "obj" => !Directory.EnumerateFiles(Path.GetDirectoryName(folder)!, "*proj").Any(),
        _ => !CacheEntry.IsEntry(folder),
    };

    private IEnumerable<(string Path, long Length, DateTime Time)> InTrees(IReadOnlyList<string> ignored) =>
        Trees.Where(Directory.Exists).SelectMany(Walk).Where(file => !ignored.Contains(file.Path));
}
