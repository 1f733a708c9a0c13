using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers;

/// <summary>The facts file, parsed and indexed.</summary>
public sealed class ProjectFacts
{
    // An IDE keeps one SourceText per file across edits to other files, so the models are parsed once per change to the facts.
    private static readonly ConditionalWeakTable<SourceText, ProjectFacts> Parsed = new();

    public ProjectFacts(Facts facts) => (Facts, Index) = (facts, ModelIndex.Of(facts.Models));

    private ProjectFacts(string text)
    {
        Facts = FactsFormat.ReadWithoutEntries(text, out var index);
        Index = index;
        if (Facts.Models.Exists(model => model.Origin == ModelOrigin.Project))
        {
            index.Fill(ModelOrigin.Project);
        }
    }

    /// <summary>When read from a file, only the project's own models list their entries. The others' are in the index.</summary>
    public Facts Facts { get; }

    internal ModelIndex Index { get; }

    /// <summary>Null when the build passed no facts file, or the checker is disabled.</summary>
    public static ProjectFacts? ForAnalysis(AnalyzerOptions options, CancellationToken cancellation)
    {
        foreach (var file in options.AdditionalFiles)
        {
            if (IsFactsFile(file))
            {
                return Load(file, cancellation) is { Facts.Mode: not Mode.Disable } loaded ? loaded : null;
            }
        }

        return null;
    }

    internal static bool IsFactsFile(AdditionalText file) => file.Path.EndsWith(FactsFormat.FileSuffix, StringComparison.Ordinal);

    internal static ProjectFacts? Load(AdditionalText file, CancellationToken cancellation) =>
        file.GetText(cancellation) is { } text ? Parsed.GetValue(text, static text => new(text.ToString())) : null;
}
