using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.MSBuild;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Loads code as a build in full mode, with no baseline, would see it.</summary>
internal static class FullMode
{
    /// <param name="properties">As MSBuild's command line has them: <c>-property:A=1;B=2</c>.</param>
    public static MSBuildWorkspace CreateWorkspace(List<string> properties)
    {
        var global = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in properties.SelectMany(argument => argument.Split(':', 2)[1].Split(';')).Select(property => property.Split('=', 2)))
        {
            global[pair[0]] = pair.ElementAtOrDefault(1) ?? "";
        }

        global["ReturnValueChecker"] = Mode.Full.Name();
        return MSBuildWorkspace.Create(global);
    }

    public static TextDocument? FactsFile(Project project) =>
        project.AdditionalDocuments.FirstOrDefault(document => document.FilePath?.EndsWith(FactsFormat.FileSuffix, StringComparison.Ordinal) == true);

    public static async Task Restore(BuildTarget target, List<string> properties, CancellationToken cancellation)
    {
        foreach (var file in target.Files)
        {
            var restore = await Dotnet.Run(["restore", file, .. properties], target.Folder, null, cancellation);
            if (restore.ExitCode != 0)
            {
                throw new ToolException($"{Prose.Quote(Path.GetFileName(file))} cannot be restored, so nothing was written. Mend the errors above.", restore.Lines);
            }
        }
    }

    public static async Task<Solution> Load(MSBuildWorkspace workspace, BuildTarget target, CancellationToken cancellation)
    {
        foreach (var file in target.Files)
        {
            try
            {
                if (BuildTarget.IsSolution(file))
                {
                    _ = await workspace.OpenSolutionAsync(file, cancellationToken: cancellation);
                }
                else if (!workspace.CurrentSolution.Projects.Any(project => project.FilePath == file))
                {
                    _ = await workspace.OpenProjectAsync(file, cancellationToken: cancellation);
                }
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                throw new ToolException($"{Prose.Quote(Path.GetFileName(file))} cannot be loaded: {Prose.Sentence(exception.Message)}Check that 'dotnet build' builds it.");
            }
        }

        // An empty entry in TargetFrameworks, as in ";net8.0", comes back as one more project that did not load.
        var loaded = workspace.CurrentSolution.Projects.Where(project => !IsLoaded(project)).Aggregate(workspace.CurrentSolution, (solution, project) => solution.RemoveProject(project.Id));
        return loaded.ProjectIds.Count > 0
            ? await WithoutGate(loaded, cancellation)
            : throw new ToolException($"No C# project of {Prose.Quote(target.Name)} can be loaded. Check that 'dotnet build' builds it.", Failures(workspace));
    }

    /// <summary>Why projects did not load. The workspace calls every MSBuild warning a failure, also in a project that did.</summary>
    public static IEnumerable<string> Failures(MSBuildWorkspace workspace)
    {
        var loaded = workspace.CurrentSolution.Projects.Where(project => FactsFile(project) is not null).ToList();
        return workspace.Diagnostics
            .Where(diagnostic => diagnostic.Kind == WorkspaceDiagnosticKind.Failure && !loaded.Exists(project => diagnostic.Message.Contains(project.FilePath!, StringComparison.Ordinal)))
            .Select(failure => failure.Message)
            .Distinct();
    }

    // The workspace gives a project that did not load one reference, to its own core library.
    private static bool IsLoaded(Project project) => project.Language == LanguageNames.CSharp && project.MetadataReferences.Count > 1;

    private static async Task<Solution> WithoutGate(Solution solution, CancellationToken cancellation)
    {
        foreach (var file in solution.Projects.Select(FactsFile).OfType<TextDocument>().ToList())
        {
            var facts = FactsFormat.Read((await file.GetTextAsync(cancellation)).ToString());
            facts.RecordsFindings = false;
            facts.Errors.Clear();
            facts.Accepted.Clear();
            solution = solution.WithAdditionalDocumentText(file.Id, SourceText.From(FactsFormat.Write(facts)));
        }

        return solution;
    }
}
