namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>Finds the assembly that runs for one that the compiler is given.</summary>
internal static class Implementations
{
    private static readonly string Runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    private static readonly Lazy<string[]> SharedFrameworks = new(FindSharedFrameworks);

    public static bool IsPlatform(string path) => Path.GetDirectoryName(path) == Runtime;

    /// <summary>As in <c>Microsoft.NETCore.App.Ref/10.0.0/ref/net10.0</c>, or <c>NETStandard.Library/2.0.3/build/netstandard2.0/ref</c>.</summary>
    public static bool IsInTargetingPack(string path) => path.Split('/', '\\').Any(folder =>
        folder.EndsWith(".App.Ref", StringComparison.OrdinalIgnoreCase)
        || folder.StartsWith("NETStandard.Library", StringComparison.OrdinalIgnoreCase)
        || folder.StartsWith("Microsoft.NETFramework.ReferenceAssemblies", StringComparison.OrdinalIgnoreCase)
        || folder == "Reference Assemblies");

    /// <summary>The assembly of this name in the .NET that runs the tool, which stands in for the one that a project targets.</summary>
    public static string? InSharedFramework(string fileName) =>
        SharedFrameworks.Value.Select(folder => Path.Combine(folder, fileName)).FirstOrDefault(File.Exists);

    /// <summary>The files that may hold the code, the likeliest first.</summary>
    public static IEnumerable<string> Of(string reference)
    {
        var file = new FileInfo(reference);
        if (!file.Exists || file.Directory is not { } folder)
        {
            return [];
        }

        var package = folder.Parent is { Name: "lib" or "ref", Parent: { } root } ? root.FullName : null;
        if (package is not null && VariesByPlatform(package, file.Name))
        {
            return [];
        }

        string?[] candidates =
        [
            reference,
            folder.Name is "ref" or "refint" ? Path.Combine(folder.Parent?.FullName ?? "", file.Name) : null,
            InSharedFramework(file.Name),
        ];

        // A targeting pack holds nothing but reference assemblies, so there is no need to open one.
        return candidates.Skip(IsInTargetingPack(reference) ? 1 : 0).OfType<string>().Where(File.Exists);
    }

    // The one under lib/ is then often a stub.
    private static bool VariesByPlatform(string package, string fileName) =>
        Path.Combine(package, "runtimes") is var runtimes && Directory.Exists(runtimes)
        && Directory.EnumerateFiles(runtimes, fileName, SearchOption.AllDirectories).Any();

    // shared/Microsoft.NETCore.App/10.0.1 has ASP.NET Core and the desktop frameworks beside it.
    private static string[] FindSharedFrameworks()
    {
        var runtime = new DirectoryInfo(Runtime);
        var frameworks = runtime.Parent?.Parent is { Name: "shared" } shared ? shared.GetDirectories() : [];
        return [Runtime, .. frameworks.Select(framework => Path.Combine(framework.FullName, runtime.Name)).Order(StringComparer.Ordinal)];
    }
}
