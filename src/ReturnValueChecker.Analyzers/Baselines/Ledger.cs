using System.Collections.Concurrent;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>The part of an entry's count that no finding used.</summary>
/// <param name="Key">The entry, with the member that holds its calls today.</param>
/// <param name="Unjudged">For calls that this build cannot judge: in inactive text, or only of interest to strict.</param>
/// <param name="Silent">For calls that are still dropped, and no longer reported.</param>
internal sealed record Remainder(FindingKey Key, int Unjudged, int Silent, int Stale);

/// <summary>Sets a compilation's findings against its baseline. Only what the exact keys leave over costs any search.</summary>
internal sealed class Ledger(Compilation compilation, Facts facts)
{
    private readonly Lazy<Renames> renames = new(() => new(compilation, facts.Accepted.Keys));
    private readonly ConcurrentQueue<Claim> met = new();

    /// <summary>Notes a finding that takes no place in the baseline, so that its call is not mistaken for a silent one.</summary>
    public void NoteSuppressed(Claim claim) => met.Enqueue(claim);

    /// <summary>Gives an entry to as many of one member's claims as the baseline accepts, from the first on.</summary>
    public void Settle(List<Claim> claims)
    {
        var used = new Dictionary<FindingKey, int>();
        claims.ForEach(claim => Draw(claim.Key, claim));
        if (claims.FindAll(claim => claim.Entry is null) is [var first, ..] open)
        {
            foreach (var entry in renames.Value.EntriesOf(first.Key.Member))
            {
                var fitting = open.FindAll(claim => claim.Entry is null && renames.Value.Fits(entry, claim));
                if (fitting.TrueForAll(claim => claim.Key.Callee == fitting[0].Key.Callee))
                {
                    fitting.ForEach(claim => Draw(entry, claim));
                }
            }
        }

        claims.ForEach(met.Enqueue);

        void Draw(FindingKey entry, Claim claim)
        {
            if (facts.Accepted.TryGetValue(entry, out var count) && (used.TryGetValue(entry, out var taken) ? taken : 0) < count)
            {
                (used[entry], claim.Entry) = (taken + 1, entry);
            }
        }
    }

    /// <summary>Call it when every member has been settled.</summary>
    public IEnumerable<Remainder> Remainders()
    {
        var used = met.ToLookup(claim => claim.Entry);
        var findings = new Lazy<ILookup<string, Claim>>(() => met.ToLookup(claim => claim.Key.Member), isThreadSafe: false);
        foreach (var entry in facts.Accepted)
        {
            if (entry.Value - used[entry.Key].Count() is > 0 and var spare)
            {
                yield return Explain(entry.Key, spare, findings.Value);
            }
        }
    }

    private Remainder Explain(FindingKey entry, int spare, ILookup<string, Claim> findings)
    {
        var home = renames.Value.HomeOf(entry);
        var (unjudged, silent) = (renames.Value.Inactive.CallsInSkippedMember(entry), 0);
        if (home is not null)
        {
            silent = renames.Value.Calls.In(home)
                .Count(call => renames.Value.Fits(entry, call) && !findings[home.Id].Any(finding => IsAbout(finding, call)));
            unjudged += InactiveText.CallsIn(home, entry) + (facts.IsStrict ? 0 : entry.Rule switch
            {
                Codes.DroppedStatus => silent,
                Codes.UnexplainedDiscard => Mentions.Of(entry, home.Words),
                _ => 0,
            });
        }

        unjudged = Math.Min(unjudged, spare);
        silent = !facts.IsStrict && entry.Rule == Codes.DroppedStatus ? 0 : Math.Min(silent, spare - unjudged);
        return new(entry with { Member = home?.Id ?? entry.Member }, unjudged, silent, spare - unjudged - silent);
    }

    private static bool IsAbout(Claim finding, Claim call) =>
        finding.Key.Callee == call.Key.Callee
        && finding.Location.SourceTree == call.Location.SourceTree
        && finding.Location.SourceSpan.OverlapsWith(call.Location.SourceSpan);
}
