using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Binds one project once, for both the compiler's errors and the analyzer's findings.</summary>
internal static class ProjectAnalysis
{
    // The compiler only warns when an analyzer or a generator throws.
    private const string AnalyzerCrash = "AD0001";
    private static readonly string[] GeneratorCrashes = ["CS8784", "CS8785"];

    /// <param name="more">Further analyzers, which report through the package's reporter.</param>
    public static async Task<ProjectResult> Run(
        LoadedProject project, CompiledProject compiled, IEnumerable<DiagnosticAnalyzer> more, CancellationToken cancellation)
    {
        if (project.FactsFile is null || !project.AnalyzerFiles.Any(IsOurAnalyzer))
        {
            return ProjectResult.Unchecked("The analyzer did not run. Look for a target that removes Analyzer or AdditionalFiles items.");
        }

        if (compiled.Compilation.ObjectType.TypeKind == TypeKind.Error)
        {
            return ProjectResult.Unchecked("Its framework's reference assemblies are missing. Check that it restores.");
        }

        var counter = new CallCounter(project.Solution.FullModeAssemblies);
        var options = new CompilationWithAnalyzersOptions(
            compiled.Options, null, concurrentAnalysis: true, logAnalyzerExecutionTime: false, reportSuppressedDiagnostics: true);
        var analysis = compiled.Compilation.WithAnalyzers([.. AnalyzersFor(project, counter), .. more], options);
        List<Diagnostic> diagnostics = [.. compiled.Diagnostics, .. await analysis.GetAllDiagnosticsAsync(cancellation)];
        if (diagnostics.Find(IsOurCrash) is { } crash)
        {
            var failed = ProjectResult.Unchecked("The analyzer failed, which is a fault in rvc. Please report it.");
            return failed with { Errors = [.. $"{crash}".Split('\n')] };
        }

        var reader = new DiagnosticReader(project);
        var errors = diagnostics.FindAll(DiagnosticReader.IsError);
        var findings = diagnostics.Where(DiagnosticReader.IsFinding)
            .Where(finding => errors.Count == 0 || !UnresolvedCode.Surrounds(finding, compiled.Compilation, cancellation))
            .Select(finding => reader.ToFinding(finding, counter.IsByFullModeAlone(finding.Location)));
        var crashes = diagnostics.Where(found => errors.Count > 0 && GeneratorCrashes.Contains(found.Id));
        return new(
            [.. findings],
            [.. crashes.Concat(InSourceOrder(errors)).Take(Gap.MostErrors).Select(reader.Describe)],
            [.. compiled.Faults.Distinct()])
        {
            Accepted = [.. diagnostics.Where(DiagnosticReader.IsAccepted).Select(accepted => reader.PlaceOf(accepted.Location))],
            Counts = counter.Counts,
        };
    }

    private static IEnumerable<Diagnostic> InSourceOrder(List<Diagnostic> errors) =>
        errors.OrderBy(error => error.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(error => error.Location.SourceSpan.Start);

    private static bool IsOurAnalyzer(string file) =>
        Path.GetFileNameWithoutExtension(file) == typeof(ReturnValueAnalyzer).Assembly.GetName().Name;

    private static IEnumerable<DiagnosticAnalyzer> AnalyzersFor(LoadedProject project, CallCounter counter)
    {
        yield return new ReturnValueAnalyzer();
        if (project.Solution.FullModeAssemblies.Count > 0)
        {
            yield return counter;
        }

        // RVC0006 is a suggestion, and its analyzer costs more than the rest.
        if (MayRaise(Codes.ReturnsItsInput, project))
        {
            yield return new ReturnsItsInputAnalyzer();
        }
    }

    private static bool MayRaise(string code, LoadedProject project) =>
        project.Arguments.CompilationOptions.SpecificDiagnosticOptions.ContainsKey(code)
        || project.Arguments.AnalyzerConfigPaths.Select(path => project.Text(path)?.ToString() ?? "").Any(text =>
            text.Contains(code, StringComparison.OrdinalIgnoreCase)
            || text.Contains("dotnet_analyzer_diagnostic", StringComparison.OrdinalIgnoreCase));

    private static bool IsOurCrash(Diagnostic diagnostic) =>
        diagnostic.Id == AnalyzerCrash
        || (GeneratorCrashes.Contains(diagnostic.Id) && $"{diagnostic}".Contains("ReturnValueChecker.", StringComparison.Ordinal));
}
