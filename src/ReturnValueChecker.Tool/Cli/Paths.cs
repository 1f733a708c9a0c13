namespace ReturnValueChecker.Tool.Cli;

internal static class Paths
{
    /// <summary>The path from the folder, with forward slashes; null for one that is not inside it.</summary>
    public static string? Within(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/') is var relative
        && !Path.IsPathRooted(relative) && relative != ".." && !relative.StartsWith("../", StringComparison.Ordinal)
            ? relative
            : null;

    /// <summary>A path that can be opened from the current folder.</summary>
    public static string ForDisplay(string path) =>
        Within(Environment.CurrentDirectory, path)?.Replace('/', Path.DirectorySeparatorChar) ?? path;

    /// <summary>The folder itself, then each above it.</summary>
    public static IEnumerable<string> Ancestors(string start)
    {
        for (var folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }

    /// <summary>The folder as a process that works in it sees it, and so as the compiler will: on Unix, without links.</summary>
    public static string Physical(string folder)
    {
        if (OperatingSystem.IsWindows() || Path.GetDirectoryName(folder) is not { } parent)
        {
            return folder;
        }

        var entry = new DirectoryInfo(Path.Combine(Physical(parent), Path.GetFileName(folder)));
        return entry.ResolveLinkTarget(returnFinalTarget: false) is { } target
            ? Physical(Path.TrimEndingDirectorySeparator(target.FullName))
            : entry.FullName;
    }
}
