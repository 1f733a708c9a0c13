namespace ReturnValueChecker.Tool.Building;

/// <summary>All that the tool needs from MSBuild.</summary>
/// <param name="Imports">The solution, the projects, and the files that they import.</param>
/// <param name="Built">The projects that MSBuild had to compile, such as source generators.</param>
internal sealed record BuildPlan(List<CompilerCall> Calls, List<string> Imports, List<string> Built)
{
    public List<Gap> Gaps { get; init; } = [];

    /// <summary>What the package's task says of models and dependencies.</summary>
    public List<BuildMessage> Findings { get; init; } = [];

    /// <summary>What the user should know, though it costs no result.</summary>
    public List<string> Notes { get; init; } = [];

    public static BuildPlan From(Journal journal, bool stopsAtReferences, string? solution)
    {
        var imports = journal.Imports.ToList();
        var withPackage = imports.Where(import => BundledSdk.IsEntryOfInstalledCopy(import.File)).ToLookup(import => import.Project);
        var calls = journal.Calls().Where(IsCSharp).Select(call => call with { HasPackage = withPackage.Contains(call.Project) });
        var files = imports.SelectMany(import => new[] { import.Project, import.File }).Append(solution).OfType<string>();
        return new([.. calls], [.. files.Distinct()], [.. journal.Built]);

        // A project that only runs steps, as with Microsoft.Build.NoTargets, never calls the compiler.
        bool IsCSharp(CompilerCall call) =>
            stopsAtReferences ? call.Project.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) : call.Arguments.Count > 0;
    }
}
