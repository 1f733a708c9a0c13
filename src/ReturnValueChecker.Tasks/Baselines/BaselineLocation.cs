using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Tasks.Baselines;

/// <summary>Which file holds a compilation's baseline, and which of its entries are that compilation's.</summary>
public sealed record BaselineLocation(string File, BaselineScope Scope)
{
    /// <param name="configured">The value of <c>ReturnValueCheckerBaseline</c>.</param>
    public static BaselineLocation For(string projectFile, string configured, string framework, string allFrameworks)
    {
        var folder = Path.GetDirectoryName(projectFile)!;
        var file = FileOf(projectFile, configured);

        // Entries name their project only where several may share the file, so that renaming a project keeps its baseline.
        var mayBeShared = configured.Trim().Length > 0 || Directory.GetFiles(folder, "*.csproj").Count(other => !other.EndsWith("_wpftmp.csproj", StringComparison.Ordinal)) > 1;
        return new(file, new(mayBeShared ? Path.GetFileNameWithoutExtension(projectFile) : "", framework.Trim(), Settings.List(allFrameworks)));
    }

    public static string FileOf(string projectFile, string configured) => Path.GetFullPath(Path.Combine(
        Path.GetDirectoryName(projectFile)!,
        configured.Trim() is { Length: > 0 } path ? path.Replace('\\', Path.DirectorySeparatorChar) : Baseline.DefaultFileName));
}
