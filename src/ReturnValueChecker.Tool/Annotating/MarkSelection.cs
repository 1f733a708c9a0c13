using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Chooses the declarations to mark, and the candidates that a person should look at.</summary>
internal sealed class MarkSelection
{
    private const int FewestDrops = 3;
    private const int LowestPercentDropped = 80;

    private readonly Solution solution;
    private readonly EditableFiles files;
    private readonly ILookup<MethodKey, DeclaredMethod> methods;
    private readonly CallCounts counts;

    public MarkSelection(Solution solution, List<ProjectSurvey> projects, EditableFiles files)
    {
        (this.solution, this.files) = (solution, files);
        methods = projects.SelectMany(project => project.Collected.Methods).ToLookup(method => method.Key);
        counts = new(projects, methods);
    }

    /// <summary>The methods that only hand back an input, without those that inherit the mark from another.</summary>
    public async Task<List<MarkableMethod>> Inferred(OriginSolver<MethodKey> origins, CancellationToken cancellation)
    {
        // One declaration is several methods when projects share its file, or when #if changes its signature.
        var disputed = methods.Where(method => !origins.Of(method.Key).IsInput)
            .SelectMany(method => method)
            .Select(version => version.Place)
            .ToHashSet();

        // A bare cast, and an implementation whose siblings return something new, are marked only if callers do drop their result.
        var wanted = methods
            .Where(method => origins.Of(method.Key) is { IsInput: true } origin
                && method.All(version => Promises(version.Symbol, origin) && !disputed.Contains(version.Place)))
            .Where(method => counts.Drops(method.Key) > 0
                || !method.Any(version => version.Body?.OnlyCastsParameter == true || version.MustUseAncestors.Any()));
        return WithoutHeirs(await Markable(wanted, cancellation), []);
    }

    /// <summary>The methods that hand back an input that may matter, and those whose callers nearly always drop the result.</summary>
    public async Task<List<MarkableMethod>> Candidates(SolutionOrigins origins, List<MarkableMethod> dropped, CancellationToken cancellation)
    {
        var doubtful = (await Inferred(origins.Literal, cancellation))
            .Where(method => !origins.Harmless.Of(method.Key).IsInput)
            .Select(method => method with { Doubt = origins.DoubtAbout(method.Key) });
        var usuallyDropped = dropped.Where(method => method.Drops >= FewestDrops && method.Drops * 100 >= method.Calls * LowestPercentDropped);
        return [.. doubtful.Concat(usuallyDropped).DistinctBy(method => method.Key).OrderByDescending(method => method.Drops)];
    }

    /// <summary>Leaves out the methods that override or implement one of the others.</summary>
    public List<MarkableMethod> WithoutHeirs(List<MarkableMethod> some, List<MarkableMethod> more)
    {
        var keys = some.Concat(more).Select(method => method.Key).ToHashSet();
        return [.. some.Concat(more).Where(method => !Inherits(method.Key, keys))];
    }

    /// <summary>The methods that have a finding and could take a mark, apart from those that are about to get or inherit one.</summary>
    public Task<List<MarkableMethod>> Dropped(List<MarkableMethod> marked, CancellationToken cancellation)
    {
        var contradicted = methods.SelectMany(method => method)
            .Where(version => Markability.IsDeclaredMustUse(version.Symbol, version.Judge))
            .SelectMany(version => version.Ancestors.Select(MethodKey.Of))
            .ToHashSet();
        var settled = marked.Select(method => method.Key).ToHashSet();
        var open = methods.Where(method => !contradicted.Contains(method.Key) && !settled.Contains(method.Key) && !Inherits(method.Key, settled));
        return Markable(open.Where(method => counts.Drops(method.Key) > 0), cancellation);
    }

    // 'TResult Visit(Node node)' is there to make something new, even if its only override so far has Node for TResult.
    private static bool Promises(IMethodSymbol method, Origin origin) =>
        !method.IsOverridable()
        || origin.Ordinal is not { } ordinal
        || (method.ReturnType.AwaitedType() ?? method.ReturnType) is var result && method.Parameters[ordinal].Type is var input
            && (SymbolEqualityComparer.Default.Equals(input, result) || input.WithSupertypes().Contains(result, SymbolEqualityComparer.Default));

    private bool Inherits(MethodKey key, HashSet<MethodKey> marked) =>
        methods[key].All(version => version.Ancestors.Any(ancestor => marked.Contains(MethodKey.Of(ancestor))));

    private async Task<List<MarkableMethod>> Markable(IEnumerable<IGrouping<MethodKey, DeclaredMethod>> wanted, CancellationToken cancellation)
    {
        var markable = new List<MarkableMethod>();
        foreach (var method in wanted)
        {
            var open = method.Where(version => Markability.IsOpen(version.Symbol, version.Judge)).ToList();
            if (open.Count == 0
                || method.Any(version => Markability.IsSpokenFor(version.Symbol, version.Judge)
                    || version.MustUseAncestors.Any(ancestor =>
                        !methods.Contains(MethodKey.Of(ancestor)) || Markability.IsSpokenFor(ancestor, version.Judge))))
            {
                continue;
            }

            // With a modifier under #if, the declaration starts at two places, and one framework would get both marks.
            var sites = (await Task.WhenAll(open.Select(version => MarkSite.Of(version.Symbol, solution, cancellation))))
                .OfType<MarkSite>()
                .ToList();
            if (sites.Count == open.Count
                && sites.TrueForAll(site => files.Include(site.Document))
                && sites.GroupBy(site => (site.Document.FilePath, site.NamePosition)).All(same => same.DistinctBy(site => site.Position).Count() == 1))
            {
                markable.Add(new(method.Key, open[0].Symbol, sites, counts.Drops(method.Key), counts.Calls(method.Key)));
            }
        }

        return [.. markable.OrderBy(method => method.File, StringComparer.Ordinal).ThenBy(method => method.Sites[0].NamePosition)];
    }
}
