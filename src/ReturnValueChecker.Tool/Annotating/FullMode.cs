using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Loads code as a build in full mode, with no baseline, would see it.</summary>
internal static class FullMode
{
    private const string AttributesSuffix = ".rvc.g.cs";

    public static Task<LoadedSolution> Load(BuildRequest request, Action<string> progress, CancellationToken cancellation) =>
        LoadedSolution.Load(request.With("ReturnValueChecker", Mode.Full.Name()), progress, cancellation);

    /// <summary>Null for a project that lacks the package.</summary>
    public static TextDocument? FactsFile(Project project) =>
        project.AdditionalDocuments.FirstOrDefault(document => IsFacts(document.FilePath ?? ""));

    /// <param name="assumesPackage">A project that lacks the package is seen as it would be with it.</param>
    public static Solution ToSolution(LoadedSolution code, bool assumesPackage)
    {
        var solution = Workspaces.ToSolution(code, (project, file) => assumesPackage || project.Call.HasPackage || !IsFromPackage(file));
        foreach (var (loaded, file) in code.Projects.Zip(solution.Projects.Select(FactsFile).ToList()).Where(pair => pair.Second is not null))
        {
            var facts = loaded.ReadFacts();
            facts.Errors.Clear();
            facts.Accepted.Clear();
            solution = solution.WithAdditionalDocumentText(file!.Id, SourceText.From(FactsFormat.Write(facts)));
        }

        return solution;
    }

    /// <summary>Compiled files that must not be edited: those that the build generates, and those that a package ships as source.</summary>
    public static HashSet<string> ForeignFiles(LoadedSolution code) =>
        [.. code.Projects.SelectMany(project => ProjectCompiler.SourcePaths(project).Where(code.Folders.Holds).Concat(project.Call.PackedSources))];

    private static bool IsFacts(string file) => file.EndsWith(FactsFormat.FileSuffix, StringComparison.Ordinal);

    private static bool IsFromPackage(string file) => IsFacts(file) || file.EndsWith(AttributesSuffix, StringComparison.Ordinal);
}
