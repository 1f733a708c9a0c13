using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Findings;

internal sealed record CheckedProject(string File, Mode Mode);

/// <param name="Root">The folder that reports give paths from.</param>
/// <param name="Findings">The likeliest bugs first.</param>
internal sealed record CheckResult(string Name, string Root, IReadOnlyList<CheckedProject> Projects, IReadOnlyList<Finding> Findings)
{
    /// <summary>What was not checked, or only in part.</summary>
    public IReadOnlyList<Omission> Omissions { get; init; } = [];

    /// <summary>What the user should know, though it costs no result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>How many findings the baselines accept.</summary>
    public int Accepted { get; init; }

    /// <summary>The Git reference since which a line must have changed, and how many findings that leaves out.</summary>
    public (string Reference, int Older)? Since { get; init; }

    public bool IsComplete => Omissions.Count == 0;

    /// <summary>Puts the findings in order, keeps one of each that frameworks or projects share, and reads their source.</summary>
    public static CheckResult Create(
        string name, string root, IEnumerable<CheckedProject> projects, IEnumerable<Finding> findings, IReadOnlyDictionary<string, CallCount> counts)
    {
        var distinctProjects = projects.GroupBy(project => project.File).Select(same => same.MaxBy(project => project.Mode)!);
        var byPlace = findings
            .OrderBy(finding => finding.Place.File, StringComparer.Ordinal)
            .ThenBy(finding => (finding.Place.Line, finding.Place.Column, finding.Place.EndLine, finding.Place.EndColumn))
            .ThenBy(finding => $"{finding.Rule} {finding.Project} {finding.Message}", StringComparer.Ordinal)
            .DistinctBy(Identity)
            .GroupBy(finding => finding.Place.File)
            .SelectMany(WithExcerpts);
        return new(
            name,
            root,
            [.. distinctProjects.OrderBy(project => project.File, StringComparer.Ordinal)],
            Ranking.InOrder([.. byPlace], counts));
    }

    public CheckResult Only(Func<Finding, bool> isChanged, string reference)
    {
        var changed = Findings.Where(isChanged).ToList();
        return this with { Findings = changed, Since = (reference, Findings.Count - changed.Count) };
    }

    /// <summary>From the root, with forward slashes; in full for a file outside it.</summary>
    public string PathOf(Finding finding) => Paths.Within(Root, finding.Place.File) ?? finding.Place.File;

    /// <summary>How many findings share each key, most first. An empty key is left out.</summary>
    public List<(string Key, int Count)> CountBy(Func<Finding, string> key) =>
    [
        .. Findings.CountBy(key).Where(pair => pair.Key.Length > 0).OrderByDescending(pair => pair.Value)
        .ThenBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => (pair.Key, pair.Value)),
    ];

    // A value is dropped once, though the overload, and with it the message, can differ between frameworks.
    private static (string, Place, string) Identity(Finding finding) =>
        (finding.Rule, finding.Place, IsAboutCall(finding) ? "" : finding.Message);

    private static bool IsAboutCall(Finding finding) =>
        finding.CalleeId.Length > 0 && finding.Rule is not (Codes.StricterOverride or Codes.IneffectiveMark);

    private static IEnumerable<Finding> WithExcerpts(IGrouping<string, Finding> inFile)
    {
        var source = Excerpt.ReadSource(inFile.Key);
        return inFile.Select(finding => finding with { Excerpt = Excerpt.Of(source, finding.Place) });
    }
}
