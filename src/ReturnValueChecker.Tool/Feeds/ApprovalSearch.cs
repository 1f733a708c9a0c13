using NuGet.Frameworks;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace ReturnValueChecker.Tool.Feeds;

/// <param name="Version">The lowest approved version that was found.</param>
/// <param name="Unseen">How many versions that could have been the answer were not read.</param>
/// <param name="HasFault">A feed did not say what it holds, or there was none to ask.</param>
internal sealed record Upgrade(NuGetVersion? Version, int Unseen, bool HasFault);

/// <summary>Finds the lowest newer version of a package that is approved.</summary>
internal sealed record ApprovalSearch(int MostVersions, bool IncludesPrerelease)
{
    public async Task<Upgrade> Find(PackageIdentity current, IReadOnlyList<NuGetFramework> frameworks, IReadOnlyList<Feed> feeds, CancellationToken cancellation)
    {
        var newer = new SortedList<NuGetVersion, (Feed Feed, Release Release)>();
        var hasFault = feeds.Count == 0;
        foreach (var feed in feeds)
        {
            var releases = await feed.Releases(current.Id, cancellation);
            hasFault |= releases is null;
            foreach (var release in (releases ?? []).Where(release => release.Version > current.Version && (IncludesPrerelease || !release.Version.IsPrerelease)))
            {
                _ = newer.TryAdd(release.Version, (feed, release));
            }
        }

        var (index, unseen) = await Lowest(newer.Count, MostVersions, async candidate =>
            (await newer.Values[candidate].Feed.Read(newer.Values[candidate].Release, cancellation))?.IsApprovedFor(frameworks));
        return new(index < newer.Count ? newer.Keys[index] : null, unseen, hasFault);
    }

    /// <summary>
    /// Approval can come and go, so only reading upwards is sure. Where the budget does not reach that far, bisection first finds
    /// an approved candidate if the last is one, and the rest of the budget looks for a lower one.
    /// </summary>
    /// <param name="isApproved">Null for a candidate that cannot be read.</param>
    /// <returns>The index is <paramref name="count"/> for none.</returns>
    public static async Task<(int Index, int Unseen)> Lowest(int count, int budget, Func<int, Task<bool?>> isApproved)
    {
        var verdicts = new Dictionary<int, bool?>();
        var best = count;
        if (count > budget && await Probe(count - 1))
        {
            for (var low = 0; low < best && verdicts.Count < budget;)
            {
                var middle = (low + best) / 2;
                low = await Probe(middle) ? low : middle + 1;
            }
        }

        for (var candidate = 0; candidate < best; candidate++)
        {
            _ = await Probe(candidate);
        }

        return (best, Enumerable.Range(0, best).Count(candidate => verdicts.GetValueOrDefault(candidate) is null));

        async Task<bool> Probe(int candidate)
        {
            if (verdicts.Count < budget && !verdicts.ContainsKey(candidate))
            {
                verdicts[candidate] = await isApproved(candidate);
                best = verdicts[candidate] == true ? candidate : best;
            }

            return best == candidate;
        }
    }
}
