using ReturnValueChecker.Analyzers.Baselines;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC1009. One command mends every stale entry, so they share one diagnostic.</summary>
internal static class StaleBaselineRule
{
    private const int MostNamed = 3;

    public static void Check(CompilationAnalysisContext context, Facts facts, Reporter reporter)
    {
        if (reporter.Ledger is not { } ledger)
        {
            return;
        }

        if (facts.Update != BaselineUpdate.None)
        {
            RecordKept(context, ledger, facts.Update);
        }
        else if (!reporter.SawBrokenCode)
        {
            // Findings in code that does not compile are hidden, not gone.
            ReportStale(context, [.. ledger.Remainders().Where(remainder => remainder.Stale > 0)], facts.BaselinePath, reporter);
        }
    }

    // A full update is the one way to be rid of the entries for calls that have become silent.
    private static void RecordKept(CompilationAnalysisContext context, Ledger ledger, BaselineUpdate update)
    {
        foreach (var remainder in ledger.Remainders())
        {
            var kept = Diagnostic.Create(Descriptors.StaleBaseline, Location.None, Describe(remainder), Baseline.PruneCommand);
            for (var left = remainder.Unjudged + (update == BaselineUpdate.Prune ? remainder.Silent : 0); left > 0; left--)
            {
                context.ReportDiagnostic(kept.AsRecord(new(remainder.Key) { AcceptedBy = remainder.Key }));
            }
        }
    }

    private static void ReportStale(CompilationAnalysisContext context, List<Remainder> stale, string path, Reporter reporter)
    {
        if (stale.Count == 0)
        {
            return;
        }

        var count = stale.Sum(remainder => (long)remainder.Stale);
        var amount = count == 1 ? "1 finding that no longer exists" : $"{count} findings that no longer exist";
        var named = string.Join("; ", stale.Take(MostNamed).Select(Describe)) + (stale.Count > MostNamed ? "; and others" : "");
        context.ReportDiagnostic(reporter.InFile(Descriptors.StaleBaseline, path, 1, $"{amount} ({named})", Baseline.PruneCommand));
    }

    private static string Describe(Remainder remainder) =>
        $"{Prose.OneLine(remainder.Key.Rule)} on {Prose.Quote(remainder.Key.Callee)} in {Prose.Quote(remainder.Key.Member)}";
}
