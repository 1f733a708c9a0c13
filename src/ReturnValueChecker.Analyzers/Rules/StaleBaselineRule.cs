using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC1009. One command mends every stale entry, so they share one diagnostic.</summary>
internal static class StaleBaselineRule
{
    private const int MostNamed = 3;

    public static void Check(CompilationAnalysisContext context, Facts facts, Reporter reporter)
    {
        // Findings in code that does not compile are hidden, not gone.
        if (!reporter.HasBaseline || reporter.SawBrokenCode)
        {
            return;
        }

        var stale = facts.Accepted.Where(entry => reporter.Seen(entry.Key) < entry.Value).ToList();
        if (stale.Count > 0)
        {
            var count = stale.Sum(entry => (long)entry.Value - reporter.Seen(entry.Key));
            var named = string.Join("; ", stale.Take(MostNamed).Select(entry => $"{Prose.OneLine(entry.Key.Rule)} on {Prose.Quote(entry.Key.Callee)} in {Prose.Quote(entry.Key.Member)}"));
            var summary = $"{(count == 1 ? "1 finding that no longer exists" : $"{count} findings that no longer exist")} ({named}{(stale.Count > MostNamed ? "; and others" : "")})";
            context.ReportDiagnostic(reporter.InFile(Descriptors.StaleBaseline, facts.BaselinePath, 1, summary, Baseline.UpdateCommand));
        }
    }
}
