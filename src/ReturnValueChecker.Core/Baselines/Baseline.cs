namespace ReturnValueChecker.Core.Baselines;

/// <summary>The findings that a team has accepted, in ordinal order.</summary>
public sealed class Baseline(IEnumerable<BaselineEntry> entries)
{
    public const int Format = 1;

    public const string DefaultFileName = "ReturnValueChecker.baseline.json";

    public const string UpdateCommand = "dotnet build -p:ReturnValueCheckerUpdateBaseline=true";

    public const string PruneCommand = "dotnet build -p:ReturnValueCheckerUpdateBaseline=prune";

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public IReadOnlyList<BaselineEntry> Entries { get; } =
    [
        .. entries
            .OrderBy(entry => entry.Project, StringComparer.Ordinal)
            .ThenBy(entry => entry.Key.Member, StringComparer.Ordinal)
            .ThenBy(entry => entry.Key.Callee, StringComparer.Ordinal)
            .ThenBy(entry => entry.Key.Rule, StringComparer.Ordinal)
            .ThenBy(entry => string.Join(";", entry.Frameworks), StringComparer.Ordinal),
    ];

    /// <summary>What one compilation may report in silence. A line that a merge has doubled does not double its count.</summary>
    public Dictionary<FindingKey, int> Accepted(BaselineScope scope)
    {
        var accepted = new Dictionary<FindingKey, int>();
        foreach (var entry in Entries)
        {
            if (BelongsTo(entry, scope) && (entry.Frameworks.Count == 0 || entry.Frameworks.Contains(scope.Framework, AnyCase)))
            {
                accepted[entry.Key] = Math.Max(entry.Count, accepted.TryGetValue(entry.Key, out var count) ? count : 0);
            }
        }

        return accepted;
    }

    /// <summary>
    /// Replaces one compilation's share, and keeps other projects' and frameworks' entries. The result does not depend on the
    /// order in which compilations finish.
    /// </summary>
    public Baseline Update(BaselineScope scope, IReadOnlyDictionary<FindingKey, int> found)
    {
        var current = new HashSet<string>(scope.AllFrameworks.Append(scope.Framework), AnyCase);

        // A framework that the project does not list here may be built on another operating system, so its entries stay.
        var frameworks = current.Union(Entries.Where(entry => BelongsTo(entry, scope)).SelectMany(entry => entry.Frameworks), AnyCase);
        var counts = frameworks.SelectMany(framework => Share(framework).Select(share => (framework, share.Key, Count: share.Value)));
        var own = counts.GroupBy(share => (share.Key, share.Count), share => share.framework).Select(same => new BaselineEntry(
            scope.Project,
            same.Key.Key,
            same.Key.Count,
            current.SetEquals(same) ? [] : [.. same.OrderBy(framework => framework, StringComparer.Ordinal)]));
        return new(Entries.Where(entry => !BelongsTo(entry, scope)).Concat(own));

        IReadOnlyDictionary<FindingKey, int> Share(string framework)
        {
            var source = current.Contains(framework) ? this : new Baseline(Entries.Where(entry => entry.Frameworks.Count > 0));
            return AnyCase.Equals(framework, scope.Framework) ? found : source.Accepted(scope with { Framework = framework });
        }
    }

    private static bool BelongsTo(BaselineEntry entry, BaselineScope scope) =>
        entry.Project.Length == 0 || AnyCase.Equals(entry.Project, scope.Project);
}
