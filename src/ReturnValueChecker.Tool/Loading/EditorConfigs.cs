using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>A project's .editorconfig and .globalconfig files, in the two forms that the compiler wants. Its own are not public.</summary>
internal sealed class EditorConfigs(LoadedProject project) : AnalyzerConfigOptionsProvider
{
    private readonly AnalyzerConfigSet set = AnalyzerConfigSet.Create(
        project.Arguments.AnalyzerConfigPaths.Distinct().Select(path => AnalyzerConfig.Parse(project.Text(path)?.ToString() ?? "", path))
            .ToList());

    private readonly ConcurrentDictionary<string, AnalyzerConfigOptionsResult> byPath = new();

    public override AnalyzerConfigOptions GlobalOptions => new Options(set.GlobalConfigOptions.AnalyzerOptions);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options(For(tree.FilePath).AnalyzerOptions);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options(For(textFile.Path).AnalyzerOptions);

    /// <summary>As in a build, a section's severities reach these trees, and not those that generators add.</summary>
    public SyntaxTreeOptionsProvider SeveritiesFor(IEnumerable<SyntaxTree> trees) =>
        new Severities(trees.ToDictionary(tree => tree, tree => For(tree.FilePath)), set.GlobalConfigOptions);

    private AnalyzerConfigOptionsResult For(string path) => byPath.GetOrAdd(path, set.GetOptionsForSourcePath);

    private sealed class Options(ImmutableDictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override IEnumerable<string> Keys => values.Keys;

        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }

    private sealed class Severities(
        Dictionary<SyntaxTree, AnalyzerConfigOptionsResult> trees, AnalyzerConfigOptionsResult global) : SyntaxTreeOptionsProvider
    {
        public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) =>
            trees.TryGetValue(tree, out var own)
            && bool.TryParse(own.AnalyzerOptions.GetValueOrDefault("generated_code"), out var isGenerated)
                ? (isGenerated ? GeneratedKind.MarkedGenerated : GeneratedKind.NotGenerated)
                : GeneratedKind.Unknown;

        public override bool TryGetDiagnosticValue(
            SyntaxTree tree, string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
        {
            severity = ReportDiagnostic.Default;
            return trees.TryGetValue(tree, out var own) && own.TreeOptions.TryGetValue(diagnosticId, out severity);
        }

        public override bool TryGetGlobalDiagnosticValue(
            string diagnosticId, CancellationToken cancellationToken, out ReportDiagnostic severity)
        {
            severity = ReportDiagnostic.Default;
            return global.TreeOptions?.TryGetValue(diagnosticId, out severity) == true;
        }
    }
}
