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

    public void Report(Finding finding, ISymbol member, Action<Diagnostic> report)
    {
        // Most builds never look at a finding's key, and its IDs cost more than the finding did.
        if (HasBaseline || facts.RecordsFindings || facts.Errors.Count > 0)
        {
            Report([finding], member, report);
        }
        else if (!finding.IsLeftToCompiler)
        {
            report(finding.ToDiagnostic());
        }
    }

    /// <summary>Reports the findings of one member. Where it has more of a kind than the baseline accepts, the last ones are the new ones.</summary>
    public void Report(List<Finding> findings, ISymbol member, Action<Diagnostic> report)
    {
        var memberId = member.Id();
        var met = new Dictionary<FindingKey, int>();
        findings.Sort((left, right) => left.Location.SourceSpan.Start.CompareTo(right.Location.SourceSpan.Start));
        foreach (var finding in findings)
        {
            var key = finding.Key(memberId);
            var isEnforced = facts.RecordsFindings || facts.Errors.Contains(key.Rule);
            var show = isEnforced || !finding.IsLeftToCompiler ? report : static _ => { };

            // A suppressed finding takes no place in the baseline. It is still reported, so that its suppression counts as needed.
            var isBaselined = facts.Accepted.TryGetValue(key, out var accepted);
            if (!(isBaselined || isEnforced) || !severity.IsInForce(finding.Rule, finding.Location, member))
            {
                show(finding.ToDiagnostic());
                continue;
            }

            if (isBaselined)
            {
                seen.AddOrUpdate(key, 1, static (_, count) => count + 1);
                var count = met[key] = met.TryGetValue(key, out var earlier) ? earlier + 1 : 1;
                if (count <= accepted)
                {
                    continue;
                }
            }

            show(Enforce(finding.ToDiagnostic(), key, isBaselined ? $" The baseline accepts {accepted} such in this member, so an earlier one may be the new one." : ""));
        }
    }

    /// <summary>A diagnostic at a line of a model or a baseline.</summary>
    public Diagnostic InFile(DiagnosticDescriptor rule, string path, int line, params object[] arguments)
    {
        var position = new LinePosition(Math.Max(0, line - 1), 0);
        var diagnostic = Diagnostic.Create(rule, Location.Create(path, default, new(position, position)), arguments);
        return facts.Errors.Contains(rule.Id) && severity.IsInForce(rule, diagnostic.Location, member: null) ? Copy(diagnostic, "", DiagnosticSeverity.Error, isFixed: true) : diagnostic;
    }

    private Diagnostic Enforce(Diagnostic diagnostic, FindingKey key, string note)
    {
        if (facts.RecordsFindings)
        {
            var record = diagnostic.Properties.Add(FindingKey.MemberProperty, key.Member).Add(FindingKey.CalleeProperty, key.Callee);
            return Copy(diagnostic, note, DiagnosticSeverity.Warning, isFixed: true, record);
        }

        var isGated = facts.Errors.Contains(diagnostic.Id);
        return Copy(diagnostic, note, isGated ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, isFixed: isGated);
    }

    /// <param name="isFixed">The standard controls have had their say. Passing the codes as WarningsAsErrors instead would override .editorconfig.</param>
    /// <param name="record">With it, the diagnostic goes to the error log only.</param>
    private static Diagnostic Copy(Diagnostic diagnostic, string note, DiagnosticSeverity severity, bool isFixed, ImmutableDictionary<string, string?>? record = null) =>
        Diagnostic.Create(
            diagnostic.Id,
            Descriptors.Category,
            diagnostic.GetMessage(CultureInfo.InvariantCulture) + note,
            severity,
            diagnostic.DefaultSeverity,
            isEnabledByDefault: true,
            warningLevel: severity == DiagnosticSeverity.Error ? 0 : 1,
            isSuppressed: record is not null,
            diagnostic.Descriptor.Title,
            diagnostic.Descriptor.Description,
            location: diagnostic.Location,
            customTags: isFixed ? diagnostic.Descriptor.CustomTags.Append(WellKnownDiagnosticTags.NotConfigurable) : diagnostic.Descriptor.CustomTags,
            properties: record);
}
