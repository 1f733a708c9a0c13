namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>Tells what the standard controls will make of a diagnostic, which the compiler applies only after it is reported.</summary>
public sealed class ConfiguredSeverity(Compilation compilation, AnalyzerOptions options)
{
    private const string ByProject = "NoWarn or a ruleset", ByConfigFile = ".editorconfig or .globalconfig";
    private const string ByPragma = "#pragma warning disable", ByAttribute = "[SuppressMessage]";

    // Roslyn 4.9 and later leave the severity of a diagnostic with this tag to its analyzer, except where the project sets one.
    private const string OwnSeverityTag = "CustomSeverityConfigurable";

    private static readonly string[] BulkKeys =
        [$"dotnet_analyzer_diagnostic.category-{Descriptors.Category}.severity", "dotnet_analyzer_diagnostic.severity"];

    // SuppressMessage never applies to the compiler's own diagnostics, so one with this tag is spared the search for it.
    private static readonly string[] BeyondAttributes = [WellKnownDiagnosticTags.Compiler];

    private readonly SuppressMessages attributes = new(compilation);

    /// <summary>The control that takes a diagnostic below a warning, in words; null when it stays a warning or an error.</summary>
    /// <param name="member">The member that holds the location; null outside source.</param>
    public string? SuppressionOf(DiagnosticDescriptor rule, Location location, ISymbol? member)
    {
        var tags = member is null || attributes.MayCover(location, member) ? null : BeyondAttributes;
        var probe = Diagnostic.Create(
            rule.Id, rule.Category, "", rule.DefaultSeverity, rule.DefaultSeverity, true, warningLevel: 1, location: location, customTags: tags);
        return CompilationWithAnalyzers.GetEffectiveDiagnostics(new[] { probe }, compilation).FirstOrDefault() switch
        {
            { IsSuppressed: true } found when tags is null && found.GetSuppressionInfo(compilation)?.Attribute is not null => ByAttribute,
            { IsSuppressed: true } => ByPragma,
            { Severity: >= DiagnosticSeverity.Warning } => IsLow(BulkSeverity(probe)) ? ByConfigFile : null,
            _ => SourceOfSilence(probe),
        };
    }

    /// <summary>Null where no configured severity would lower it. An IDE offers no way to suppress what is not configurable.</summary>
    public string? TagToKeepAnError(Diagnostic diagnostic)
    {
        if (ProjectSeverity(diagnostic) == ReportDiagnostic.Warn)
        {
            return WellKnownDiagnosticTags.NotConfigurable;
        }

        var isConfigured = FileSeverity(diagnostic) is not null || BulkSeverity(diagnostic) is not null;
        return !isConfigured ? null
            : typeof(WellKnownDiagnosticTags).GetField(OwnSeverityTag) is null ? WellKnownDiagnosticTags.NotConfigurable
            : OwnSeverityTag;
    }

    private static bool IsLow(ReportDiagnostic? severity) => severity is ReportDiagnostic.Suppress or ReportDiagnostic.Hidden or ReportDiagnostic.Info;

    private static bool IsLow(string? severity) => severity?.ToLowerInvariant() is "none" or "silent" or "refactoring" or "suggestion";

    private string SourceOfSilence(Diagnostic probe) =>
        IsLow(ProjectSeverity(probe)) ? ByProject
        : IsLow(FileSeverity(probe)) ? ByConfigFile
        : $"{ByPragma} or {ByAttribute}";

    private ReportDiagnostic? ProjectSeverity(Diagnostic diagnostic) =>
        compilation.Options.SpecificDiagnosticOptions.TryGetValue(diagnostic.Id, out var severity) ? severity : null;

    private ReportDiagnostic? FileSeverity(Diagnostic diagnostic) =>
        compilation.Options.SyntaxTreeOptionsProvider is not { } provider ? null
        : diagnostic.Location.SourceTree is { } tree && provider.TryGetDiagnosticValue(tree, diagnostic.Id, default, out var local) ? local
        : provider.TryGetGlobalDiagnosticValue(diagnostic.Id, default, out var global) ? global
        : null;

    /// <summary>It counts only where nothing names the code.</summary>
    private string? BulkSeverity(Diagnostic diagnostic)
    {
        if (diagnostic.Location.SourceTree is not { } tree || (ProjectSeverity(diagnostic) ?? FileSeverity(diagnostic)) is not null)
        {
            return null;
        }

        var configuration = options.AnalyzerConfigOptionsProvider.GetOptions(tree);
        foreach (var key in BulkKeys)
        {
            if (configuration.TryGetValue(key, out var severity))
            {
                return severity;
            }
        }

        return null;
    }
}
