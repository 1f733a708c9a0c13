namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>Tells what the standard controls will make of a diagnostic, which the compiler applies only after it is reported.</summary>
internal sealed class ConfiguredSeverity(Compilation compilation, AnalyzerOptions options)
{
    private static readonly string[] BulkKeys =
        [$"dotnet_analyzer_diagnostic.category-{Descriptors.Category}.severity", "dotnet_analyzer_diagnostic.severity"];

    /// <summary>Whether it stays a warning or an error after NoWarn, .editorconfig, #pragma and SuppressMessage.</summary>
    public bool IsInForce(Diagnostic diagnostic) =>
        CompilationWithAnalyzers.GetEffectiveDiagnostics(new[] { diagnostic }, compilation).FirstOrDefault() is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning }
        && !IsLoweredInBulk(diagnostic);

    private bool IsLoweredInBulk(Diagnostic diagnostic)
    {
        if (diagnostic.Location.SourceTree is not { } tree || IsConfiguredByCode(diagnostic.Id, tree))
        {
            return false;
        }

        var configuration = options.AnalyzerConfigOptionsProvider.GetOptions(tree);
        foreach (var key in BulkKeys)
        {
            if (configuration.TryGetValue(key, out var severity))
            {
                return severity.ToLowerInvariant() is "none" or "silent" or "refactoring" or "suggestion";
            }
        }

        return false;
    }

    private bool IsConfiguredByCode(string code, SyntaxTree tree) =>
        compilation.Options.SpecificDiagnosticOptions.ContainsKey(code)
        || (compilation.Options.SyntaxTreeOptionsProvider is { } provider
            && (provider.TryGetDiagnosticValue(tree, code, default, out _) || provider.TryGetGlobalDiagnosticValue(code, default, out _)));
}
