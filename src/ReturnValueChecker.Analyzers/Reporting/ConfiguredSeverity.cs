namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>Tells what the standard controls will make of a diagnostic, which the compiler applies only after it is reported.</summary>
internal sealed class ConfiguredSeverity(Compilation compilation, AnalyzerOptions options)
{
    private static readonly string[] BulkKeys =
        [$"dotnet_analyzer_diagnostic.category-{Descriptors.Category}.severity", "dotnet_analyzer_diagnostic.severity"];

    // SuppressMessage never applies to the compiler's own diagnostics, so one with this tag is spared the search for it.
    private static readonly string[] BeyondAttributes = [WellKnownDiagnosticTags.Compiler];

    private readonly SuppressMessages attributes = new(compilation);

    /// <summary>Whether a diagnostic stays a warning or an error after NoWarn, .editorconfig, #pragma and SuppressMessage.</summary>
    /// <param name="member">The member that holds the location; null outside source.</param>
    public bool IsInForce(DiagnosticDescriptor rule, Location location, ISymbol? member)
    {
        var tags = member is null || attributes.MayCover(location, member) ? null : BeyondAttributes;
        var probe = Diagnostic.Create(rule.Id, rule.Category, "", rule.DefaultSeverity, rule.DefaultSeverity, isEnabledByDefault: true, warningLevel: 1, location: location, customTags: tags);
        return CompilationWithAnalyzers.GetEffectiveDiagnostics(new[] { probe }, compilation).FirstOrDefault() is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning }
            && !IsLoweredInBulk(probe);
    }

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
