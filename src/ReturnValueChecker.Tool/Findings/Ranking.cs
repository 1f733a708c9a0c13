namespace ReturnValueChecker.Tool.Findings;

/// <summary>Puts the likeliest bugs first.</summary>
internal static class Ranking
{
    private const int ProofRank = 100, RuleRank = 80, StrictRank = 60, LowestUsedRank = 10, FullModeSpan = 40;

    /// <summary>Keeps the given order within each kind of evidence, and within each of full mode's callees.</summary>
    public static List<Finding> InOrder(IReadOnlyList<Finding> findings, IReadOnlyDictionary<string, CallCount> counts)
    {
        // Where a rule has reported the call already, the proof only moves that finding up.
        var proved = findings.Where(IsProof).Select(finding => finding.Place).ToHashSet();
        var reported = findings.Where(finding => finding.Rule == Codes.DroppedResult).Select(finding => finding.Place).ToHashSet();
        return
        [
            .. findings.Where(finding => !IsProof(finding) || !reported.Contains(finding.Place))
                .Select(finding => proved.Contains(finding.Place) ? finding with { Evidence = Evidence.Proof } : finding)
                .Select(WithCount)
                .OrderBy(finding => finding.Evidence)
                .ThenByDescending(finding => finding.Count?.Share)
                .ThenBy(finding => finding.Count?.Calls)
                .ThenBy(finding => finding.Evidence == Evidence.FullMode ? finding.CalleeId : "", StringComparer.Ordinal),
        ];

        Finding WithCount(Finding finding) =>
            finding.Evidence == Evidence.FullMode ? finding with { Count = counts.GetValueOrDefault(finding.CalleeId) } : finding;
    }

    /// <summary>From 0 to 100, as SARIF has it.</summary>
    public static double RankOf(Finding finding) => finding.Evidence switch
    {
        Evidence.Proof => ProofRank,
        Evidence.Rule => RuleRank,
        Evidence.Strict => StrictRank,
        _ => finding.Count is { Uses: > 0 } count ? Math.Round(LowestUsedRank + (FullModeSpan * count.Share), 1) : 0,
    };

    private static bool IsProof(Finding finding) => finding.Rule == Codes.CallWithoutEffect;
}
