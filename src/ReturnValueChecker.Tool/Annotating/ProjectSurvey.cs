using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>What the compiler and the checker say about one project in one target framework.</summary>
/// <param name="Findings">Lost values and tasks. A project without the package has none.</param>
/// <param name="Faults">Errors, warnings that are treated as errors, and reports on marks.</param>
/// <param name="Errors">The errors in code that a person wrote. A design-time build may leave generated code unfinished, such as a version number.</param>
internal sealed record ProjectSurvey(
    Project Project, List<Diagnostic> Findings, List<Diagnostic> Faults, List<Diagnostic> Errors, MethodCollector Collected)
{
    private const string AnalyzerCrash = "AD0001";

    /// <summary>The project file's name, which its target frameworks share.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Project.FilePath) ?? Project.Name;

    public bool HasPackage => FullMode.FactsFile(Project) is not null;

    public static async Task<ProjectSurvey> Of(Project project, bool collects, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        var collector = new MethodCollector(
            ProjectFacts.ForAnalysis(project.AnalyzerOptions, cancellation) ?? new(new()),
            project.Solution.Projects.Select(other => other.AssemblyName).ToHashSet());
        ImmutableArray<DiagnosticAnalyzer> analyzers = collects ? [new ReturnValueAnalyzer(), collector] : [new ReturnValueAnalyzer()];
        var diagnostics = (await compilation.WithAnalyzers(analyzers, project.AnalyzerOptions).GetAllDiagnosticsAsync(cancellation))
            .Where(found => !found.IsSuppressed)
            .ToList();
        if (diagnostics.Find(found => found.Id == AnalyzerCrash) is { } crash)
        {
            throw new ToolException(
                $"{project.Name} could not be analysed, which is a fault in rvc. Please report it with the lines above.",
                crash.ToString().Split('\n'));
        }

        var errors = new List<Diagnostic>();
        foreach (var error in diagnostics.Where(found => found.DefaultSeverity == DiagnosticSeverity.Error))
        {
            if (project.GetDocument(error.Location.SourceTree) is { } document && await document.IsEditable(cancellation))
            {
                errors.Add(error);
            }
        }

        return new(
            project,
            diagnostics.FindAll(found => IsFinding(found) && found.Severity >= DiagnosticSeverity.Warning),
            diagnostics.FindAll(found => found.Id is Codes.StricterOverride or Codes.IneffectiveMark
                || (found.Severity == DiagnosticSeverity.Error && !IsFinding(found))),
            errors,
            collector);
    }

    /// <summary>Whether a discard can answer the finding.</summary>
    public static bool IsDrop(Diagnostic finding) =>
        finding.Id is Codes.DroppedResult or Codes.DroppedAwaitable or Codes.DroppedObject or Codes.DroppedStatus;

    private static bool IsFinding(Diagnostic diagnostic) => IsDrop(diagnostic) || diagnostic.Id is Codes.TaskAsValue or Codes.AsyncVoidLambda;
}
