using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>Neighbours in a report that have the same evidence.</summary>
/// <param name="Callee">Empty unless they are full mode's, whose groups are one callee each.</param>
/// <param name="Command">Marks a callee whose result nobody uses; empty for any other group.</param>
internal sealed record FindingGroup(string Callee, string Reason, string Command, List<Finding> Findings)
{
    public const string CommandAdvice = "If that is harmless, mark it:";

    public string Title => Callee.Length > 0 ? $"{Callee}: {Reason}" : Reason;

    public static List<FindingGroup> Of(IEnumerable<Finding> ranked) =>
    [
        .. ranked.GroupBy(finding => (finding.Evidence, Callee: finding.Evidence == Evidence.FullMode ? finding.Callee : ""))
            .Select(same => new FindingGroup(same.Key.Callee, Describe(same.First()), CommandFor(same.First().Count), [.. same])),
    ];

    private static string CommandFor(CallCount? count) => count is { Uses: 0 } ? $"rvc annotate --mark {count.Name}" : "";

    private static string Describe(Finding finding) => finding switch
    {
        { Evidence: Evidence.Proof } => "Calls that are proved to do nothing",
        { Evidence: Evidence.Rule } => "Findings of the rules and models",
        { Evidence: Evidence.Strict } => "Findings of strict",
        { Count: null } => "must be used in full mode",
        { Count: { Uses: 0, Calls: 1 } } => "dropped at its only call",
        { Count: { Uses: 0 } count } => $"dropped at all {Summary.Count(count.Calls, "call")}",
        { Count: var count } => $"used at {Summary.Number(count.Uses)} of {Summary.Count(count.Calls, "call")}",
    };
}
