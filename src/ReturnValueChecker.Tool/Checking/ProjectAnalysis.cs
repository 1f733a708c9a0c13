using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Binds one project once, for both the compiler's errors and the analyzer's findings.</summary>
internal static class ProjectAnalysis
{
    // The compiler only warns when an analyzer or a generator throws.
    private static readonly string[] Crashes = ["AD0001", "CS8784", "CS8785"];

    /// <param name="more">Further analyzers, which report through the package's reporter.</param>
    public static async Task<ProjectResult> Run(LoadedProject project, CompiledProject compiled, IEnumerable<DiagnosticAnalyzer> more, CancellationToken cancellation)
    {
        if (project.FactsFile is null || !project.AnalyzerFiles.Any(IsOurAnalyzer))
        {
            return ProjectResult.Unchecked("The analyzer did not run. Look for a target that removes Analyzer or AdditionalFiles items.");
        }

        if (compiled.Compilation.ObjectType.TypeKind == TypeKind.Error)
        {
            return ProjectResult.Unchecked("Its framework's reference assemblies are missing. Check that it restores.");
        }

        var options = new CompilationWithAnalyzersOptions(compiled.Options, null, concurrentAnalysis: true, logAnalyzerExecutionTime: false, reportSuppressedDiagnostics: true);
        var analysis = compiled.Compilation.WithAnalyzers([.. AnalyzersFor(project), .. more], options);
        List<Diagnostic> diagnostics = [.. compiled.Diagnostics, .. await analysis.GetAllDiagnosticsAsync(cancellation)];
        if (diagnostics.Find(IsOurCrash) is { } crash)
        {
            return ProjectResult.Unchecked("The analyzer failed, which is a fault in rvc. Please report it.") with { Errors = [.. crash.ToString().Split('\n')] };
        }

        var errors = diagnostics.Where(IsError).OrderBy(error => error.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(error => error.Location.SourceSpan.Start).ToList();
        var findings = diagnostics.Where(IsFinding).Where(finding => errors.Count == 0 || !UnresolvedCode.Surrounds(finding, compiled.Compilation, cancellation));
        return new([.. findings.Select(finding => ToFinding(finding, project))], [.. errors.Take(Gap.MostErrors).Select(error => Describe(error, project))], [.. compiled.Faults.Distinct()]);
    }

    public static Place PlaceOf(Location location, LoadedProject project)
    {
        if (location.GetMappedLineSpan() is not { IsValid: true } span)
        {
            return new(project.Call.Project, 0, 0, 0, 0);
        }

        // A #line directive can give a relative path.
        var folder = Path.GetDirectoryName(location.SourceTree?.FilePath) is { Length: > 0 } beside ? beside : project.Call.Folder;
        var (start, end) = (span.StartLinePosition, span.EndLinePosition);
        return new(Path.GetFullPath(span.Path, folder), start.Line + 1, start.Character + 1, end.Line + 1, end.Character + 1);
    }

    private static bool IsOurAnalyzer(string file) => Path.GetFileNameWithoutExtension(file) == typeof(ReturnValueAnalyzer).Assembly.GetName().Name;

    // RVC0006 is a suggestion, and its analyzer costs more than the rest, so it runs only where something may have raised it.
    private static IEnumerable<DiagnosticAnalyzer> AnalyzersFor(LoadedProject project) =>
        MayRaise(Codes.ReturnsItsInput, project) ? [new ReturnValueAnalyzer(), new ReturnsItsInputAnalyzer()] : [new ReturnValueAnalyzer()];

    private static bool MayRaise(string code, LoadedProject project) =>
        project.Arguments.CompilationOptions.SpecificDiagnosticOptions.ContainsKey(code)
        || project.Arguments.AnalyzerConfigPaths.Select(path => project.Text(path)?.ToString() ?? "")
            .Any(text => text.Contains(code, StringComparison.OrdinalIgnoreCase) || text.Contains("dotnet_analyzer_diagnostic", StringComparison.OrdinalIgnoreCase));

    private static bool IsOurCrash(Diagnostic diagnostic) =>
        diagnostic.Id == Crashes[0] || (Crashes.Contains(diagnostic.Id) && diagnostic.ToString().Contains("ReturnValueChecker.", StringComparison.Ordinal));

    // A warning that the project treats as an error hides no finding.
    private static bool IsError(Diagnostic diagnostic) =>
        diagnostic is { DefaultSeverity: DiagnosticSeverity.Error, Severity: DiagnosticSeverity.Error, IsSuppressed: false };

    private static bool IsFinding(Diagnostic diagnostic) =>
        diagnostic.Properties.ContainsKey(FindingKey.MemberProperty)
        || (diagnostic.Id.StartsWith("RVC1", StringComparison.Ordinal) && diagnostic is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning });

    private static Finding ToFinding(Diagnostic diagnostic, LoadedProject project) => new(
        diagnostic.Id,
        diagnostic.GetMessage(CultureInfo.InvariantCulture),
        PlaceOf(diagnostic.Location, project),
        project.Call.Project,
        diagnostic.Properties.GetValueOrDefault(FindingKey.MemberProperty) ?? "",
        diagnostic.Properties.GetValueOrDefault(FindingKey.CalleeProperty) ?? "");

    // With a full path, since the cache may give it to a run in another folder.
    private static string Describe(Diagnostic error, LoadedProject project)
    {
        var place = PlaceOf(error.Location, project);
        return $"{place.File}{(place.Line > 0 ? $"({place.Line},{place.Column})" : "")}: error {error.Id}: {Prose.OneLine(error.GetMessage(CultureInfo.InvariantCulture))}";
    }
}
