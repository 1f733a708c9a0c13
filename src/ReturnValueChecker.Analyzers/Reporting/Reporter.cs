using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>Turns findings into diagnostics: leaves out what the baseline accepts, and applies the gate.</summary>
internal sealed class Reporter(Compilation compilation, AnalyzerOptions options, Facts facts)
{
    private readonly ConfiguredSeverity severity = new(compilation, options);
    private readonly ConcurrentDictionary<FindingKey, int> seen = new();

    public bool HasBaseline => facts.Accepted.Count > 0;

    public bool SawBrokenCode { get; set; }

    /// <summary>How many findings with a key that the baseline holds have been met.</summary>
    public int Seen(FindingKey key) => seen.TryGetValue(key, out var count) ? count : 0;

    /// <summary>Reports the findings of one member. Where it has more of a kind than the baseline accepts, the last ones are the new ones.</summary>
    public void Report(List<Finding> findings, ISymbol member, Action<Diagnostic> report)
    {
        var memberId = member.Id();
        var met = new Dictionary<FindingKey, int>();
        findings.Sort((left, right) => left.Location.SourceSpan.Start.CompareTo(right.Location.SourceSpan.Start));
        foreach (var finding in findings)
        {
            var key = finding.Key(memberId);
            var properties = ImmutableDictionary<string, string?>.Empty.Add(FindingKey.MemberProperty, key.Member).Add(FindingKey.CalleeProperty, key.Callee);
            var diagnostic = Diagnostic.Create(finding.Rule, finding.Location, properties, finding.Arguments);

            // A suppressed finding takes no place in the baseline. It is still reported, so that its suppression counts as needed.
            var isBaselined = facts.Accepted.TryGetValue(key, out var accepted);
            if (!(isBaselined || facts.RecordsFindings || facts.Errors.Contains(key.Rule)) || !severity.IsInForce(diagnostic))
            {
                report(diagnostic);
                continue;
            }

            if (isBaselined)
            {
                seen.AddOrUpdate(key, 1, static (_, count) => count + 1);
                met[key] = met.TryGetValue(key, out var earlier) ? earlier + 1 : 1;
                if (met[key] <= accepted)
                {
                    continue;
                }
            }

            report(Enforce(diagnostic, isBaselined ? $" The baseline accepts {accepted} such in this member, so an earlier one may be the new one." : ""));
        }
    }

    /// <summary>A diagnostic at a line of a model or a baseline.</summary>
    public Diagnostic InFile(DiagnosticDescriptor rule, string path, int line, params object[] arguments)
    {
        var position = new LinePosition(Math.Max(0, line - 1), 0);
        var diagnostic = Diagnostic.Create(rule, Location.Create(path, default, new(position, position)), arguments);
        return facts.Errors.Contains(rule.Id) && severity.IsInForce(diagnostic) ? Fixed(diagnostic, "", isRecorded: false) : diagnostic;
    }

    private Diagnostic Enforce(Diagnostic diagnostic, string note) =>
        facts.RecordsFindings || facts.Errors.Contains(diagnostic.Id)
            ? Fixed(diagnostic, note, facts.RecordsFindings)
            : Copy(diagnostic, note, DiagnosticSeverity.Warning, isSuppressed: false, diagnostic.Properties, diagnostic.Descriptor.CustomTags);

    // The standard controls have had their say. Passing the codes as WarningsAsErrors instead would override .editorconfig.
    private static Diagnostic Fixed(Diagnostic diagnostic, string note, bool isRecorded) => Copy(
        diagnostic,
        note,
        isRecorded ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
        isSuppressed: isRecorded,
        isRecorded ? diagnostic.Properties.Add(FindingKey.RecordedProperty, "true") : diagnostic.Properties,
        diagnostic.Descriptor.CustomTags.Append(WellKnownDiagnosticTags.NotConfigurable));

    private static Diagnostic Copy(
        Diagnostic diagnostic, string note, DiagnosticSeverity severity, bool isSuppressed, ImmutableDictionary<string, string?> properties, IEnumerable<string> tags) =>
        Diagnostic.Create(
            diagnostic.Id,
            Descriptors.Category,
            diagnostic.GetMessage(CultureInfo.InvariantCulture) + note,
            severity,
            diagnostic.DefaultSeverity,
            isEnabledByDefault: true,
            warningLevel: severity == DiagnosticSeverity.Error ? 0 : 1,
            isSuppressed,
            diagnostic.Descriptor.Title,
            diagnostic.Descriptor.Description,
            location: diagnostic.Location,
            customTags: tags,
            properties: properties);
}
