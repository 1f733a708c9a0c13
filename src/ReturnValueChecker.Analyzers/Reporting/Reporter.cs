using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Baselines;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>Turns findings into diagnostics: leaves out what the baseline accepts, and applies the gate.</summary>
internal sealed class Reporter(Compilation compilation, AnalyzerOptions options, Facts facts)
{
    private readonly ConfiguredSeverity severity = new(compilation, options);

    /// <summary>Null without a baseline.</summary>
    public Ledger? Ledger { get; } = facts.Accepted.Count > 0 ? new(compilation, facts) : null;

    public bool HasBaseline => Ledger is not null;

    public bool SawBrokenCode { get; set; }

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

    /// <summary>Reports the findings of one member. Where it has more of a kind than the baseline accepts, the last ones are new.</summary>
    public void Report(List<Finding> findings, ISymbol member, Action<Diagnostic> report)
    {
        var memberId = member.Id();
        var (inForce, claims) = (new List<Finding>(), new List<Claim>());
        findings.Sort((left, right) => left.Location.SourceSpan.Start.CompareTo(right.Location.SourceSpan.Start));
        foreach (var finding in findings)
        {
            var claim = finding.ToClaim(memberId);
            if (severity.SuppressionOf(finding.Rule, finding.Location, member) is { } control)
            {
                ReportSuppressed(finding, claim, control, report);
                continue;
            }

            inForce.Add(finding);
            claims.Add(claim);
        }

        Ledger?.Settle(claims);
        for (var i = 0; i < claims.Count; i++)
        {
            if (claims[i].Entry is null && IsShown(inForce[i]))
            {
                report(Enforce(inForce[i].ToDiagnostic().WithNote(NoteOn(claims[i], claims)), claims[i].Key));
            }
            else if (claims[i].Entry is { } entry && facts.RecordsSilenced)
            {
                report(inForce[i].ToDiagnostic().AsRecord(new(claims[i].Key) { AcceptedBy = entry }));
            }
        }
    }

    /// <summary>A diagnostic at a line of a model or a baseline.</summary>
    public Diagnostic InFile(DiagnosticDescriptor rule, string path, int line, params object[] arguments)
    {
        var position = new LinePosition(Math.Max(0, line - 1), 0);
        var diagnostic = Diagnostic.Create(rule, Location.Create(path, default, new(position, position)), arguments);
        var isGated = facts.Errors.Contains(rule.Id) && severity.SuppressionOf(rule, diagnostic.Location, member: null) is null;
        return isGated ? Raise(diagnostic) : diagnostic;
    }

    private static string NoteOn(Claim claim, List<Claim> claims) =>
        claims.Count(other => other.Entry is not null && other.Key == claim.Key) is > 0 and var accepted
            ? $" The baseline accepts {accepted} such in this member, so an earlier one may be the new one."
            : "";

    // It takes no place in the baseline, and is still reported, so that its suppression counts as needed.
    private void ReportSuppressed(Finding finding, Claim claim, string control, Action<Diagnostic> report)
    {
        Ledger?.NoteSuppressed(claim);
        if (IsShown(finding))
        {
            report(finding.ToDiagnostic());
        }

        if (facts.RecordsSilenced)
        {
            report(finding.ToDiagnostic().AsRecord(new(claim.Key) { SuppressedBy = control }));
        }
    }

    private bool IsShown(Finding finding) => !finding.IsLeftToCompiler || facts.RecordsFindings || facts.Errors.Contains(finding.Rule.Id);

    private Diagnostic Enforce(Diagnostic diagnostic, FindingKey key) =>
        facts.RecordsFindings ? diagnostic.AsRecord(new(key))
        : facts.Errors.Contains(diagnostic.Id) ? Raise(diagnostic)
        : diagnostic;

    // The standard controls have had their say. Passing the codes as WarningsAsErrors instead would override .editorconfig.
    private Diagnostic Raise(Diagnostic diagnostic) => diagnostic.AsError(severity.TagToKeepAnError(diagnostic));
}
