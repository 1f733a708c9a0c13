using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers;

/// <summary>The facts file, parsed and indexed.</summary>
public sealed class ProjectFacts(Facts facts)
{
    // An IDE keeps one SourceText per file across edits to other files, so the models are parsed once per change to the facts.
    private static readonly ConditionalWeakTable<SourceText, ProjectFacts> Parsed = new();

    private ModelIndex[]? indexes;

    public Facts Facts { get; } = facts;

    /// <summary>From the weakest to the strongest. They are made on first use, which the generator never comes to.</summary>
    internal ModelIndex[] Indexes => indexes ??= [Catalog.IndexOf(Facts.Models), new(Facts.Models)];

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
        file.GetText(cancellation) is { } text ? Parsed.GetValue(text, static text => new(FactsFormat.Read(text.ToString()))) : null;
}
