using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>
/// Follows an entry whose member or callee is gone. The answers depend on the code and the baseline alone, never on which members
/// have been analysed, so an IDE that analyses one member agrees with the build.
/// </summary>
internal sealed class Renames(Compilation compilation, ICollection<FindingKey> entries)
{
    private readonly ILookup<string, FindingKey> byMember = entries.ToLookup(entry => entry.Member);
    private readonly Lazy<ILookup<string, (string Id, IdParts Parts)>> byNameOrType = new(() => Index(entries));
    private readonly ConcurrentDictionary<FindingKey, SourceMember?> successors = new();
    private readonly ConcurrentDictionary<string, bool> goneCallees = new();
    private readonly SourceMembers members = new(compilation);

    public DroppedCalls Calls { get; } = new(compilation);

    public InactiveText Inactive { get; } = new(compilation);

    /// <summary>The member that holds the entry's calls today; null when there is none, or no telling which.</summary>
    public SourceMember? HomeOf(FindingKey entry) =>
        members.Find(entry.Member)
        ?? (SuccessorOf(entry) is { } successor && Inherited(successor.Id).Contains(entry) ? successor : null);

    /// <summary>The entries that a member may draw on: its own or, if it has none, those that it took over.</summary>
    public IEnumerable<FindingKey> EntriesOf(string member) => byMember.Contains(member) ? byMember[member] : Inherited(member);

    public bool Fits(FindingKey entry, Claim claim) =>
        claim.Suits(entry.Rule) && (entry.Callee == claim.Key.Callee || WasRenamedTo(entry.Callee, claim.Key));

    private static ILookup<string, (string, IdParts)> Index(ICollection<FindingKey> entries) => entries
        .Select(entry => entry.Member).Distinct().Select(id => (Id: id, Parts: new IdParts(id)))
        .SelectMany(member => new[] { (Key: member.Parts.Name, member), (Key: member.Parts.Container + ".", member) })
        .ToLookup(pair => pair.Key, pair => pair.member);

    /// <summary>The items that are most alike, group by group.</summary>
    private static IEnumerable<IGrouping<Likeness, T>> Ranked<T>(IEnumerable<T> items, Func<T, Likeness> likeness) =>
        items.GroupBy(likeness).Where(group => group.Key != Likeness.None).OrderByDescending(group => group.Key);

    // A member is the successor of one member at most. Where two are as likely, it takes over from neither.
    private List<FindingKey> Inherited(string member)
    {
        var parts = new IdParts(member);
        var near = byNameOrType.Value[parts.Name].Union(byNameOrType.Value[parts.Container + "."]);
        foreach (var alike in Ranked(near, old => old.Parts.LikenessTo(parts)))
        {
            var gone = alike.Where(old => members.Find(old.Id) is null);
            var offered = gone.SelectMany(old => byMember[old.Id]).Where(entry => SuccessorOf(entry)?.Id == member).ToList();
            if (offered.Count > 0)
            {
                return offered.TrueForAll(entry => entry.Member == offered[0].Member) ? offered : [];
            }
        }

        return [];
    }

    private SourceMember? SuccessorOf(FindingKey entry) => successors.GetOrAdd(entry, FindSuccessor);

    private SourceMember? FindSuccessor(FindingKey entry)
    {
        if (Inactive.CallsInSkippedMember(entry) > 0)
        {
            return null;
        }

        var old = new IdParts(entry.Member);
        var newcomers = members.Near(old).Where(member => !byMember.Contains(member.Id));
        var ranks = Ranked(newcomers, member => old.LikenessTo(member.Parts)).ToList();

        // Not every finding has a shape that can be told without its rule, so a mention of the callee is the second best.
        var holders = Closest(member => InactiveText.CallsIn(member, entry) > 0 || Calls.In(member).Exists(call => Fits(entry, call)))
            ?? Closest(member => Mentions.Of(entry, member.Words) > 0);
        return holders is [var only] ? only : null;

        List<SourceMember>? Closest(Func<SourceMember, bool> holds) =>
            ranks.Select(alike => alike.Where(holds).Take(2).ToList()).FirstOrDefault(found => found.Count > 0);
    }

    private bool WasRenamedTo(string oldCallee, FindingKey finding)
    {
        var (old, current) = (new IdParts(oldCallee), new IdParts(finding.Callee));
        return old.LikenessTo(current) != Likeness.None
            && goneCallees.GetOrAdd(oldCallee, id => !EntryResolver.Resolve(id, compilation.GlobalNamespace).Any())
            && members.Find(finding.Member) is { } member
            && InactiveText.CallsIn(member, finding with { Callee = oldCallee }) == 0
            && (old.Name == current.Name || !member.Words.Contains(old.Word));
    }
}
