using System.CommandLine;
using System.Globalization;
using NuGet.Versioning;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Feeds;

namespace ReturnValueChecker.Tool.Dependencies;

internal sealed class DepsCommand : Command
{
    private const int DefaultMostVersions = 20, PackagesAtOnce = 4;

    private readonly Terminal terminal;
    private readonly BuildOptions build;

    private readonly Option<string[]> sources = new("--source", "-s")
    {
        Description = "A feed to search instead of the configured ones: its name, address or folder. May be repeated.",
        HelpName = "feed",
    };

    private readonly Option<bool> prerelease = new("--prerelease") { Description = "Also considers prerelease versions." };

    private readonly Option<int> mostVersions = new("--max-versions")
    {
        Description = "The most versions of one package to look at. With 0, no feed is searched.",
        HelpName = "count",
        DefaultValueFactory = _ => DefaultMostVersions,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
            {
                result.AddError(
                    $"--max-versions has the invalid value {Prose.Quote(result.Tokens[0].Value)}. Set it to a whole number, 0 or more.");
            }

            return count;
        },
    };

    public DepsCommand(Terminal terminal)
        : base("deps", "Lists each dependency's status, and the lowest newer version that is approved.")
    {
        this.terminal = terminal;
        Add(sources);
        Add(prerelease);
        Add(mostVersions);
        build = new(this);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = build.Request(parsed);
        var named = parsed.GetValue(sources) ?? [];
        var locations = named.Select(FeedCatalog.Location).OfType<string>().ToList();
        var projects = await terminal.Progress(
            $"Resolving {request.Target.Name}", progress => ResolvedProject.Resolve(request, locations, progress, cancellation));

        using var catalog = new FeedCatalog(named);
        var search = new ApprovalSearch(parsed.GetValue(mostVersions), parsed.GetValue(prerelease));
        var rows = projects.SelectMany(project => project.Dependencies.Select(dependency => new DependencyRow(project, dependency))).ToList();
        var packages = rows
            .Where(row => row.Dependency is { Kind: DependencyKind.Package, Status: DependencyStatus.Unspecified or DependencyStatus.Modelled } && search.MostVersions > 0)
            .GroupBy(row => row.Dependency.Name, StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (packages.Count > 0)
        {
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = PackagesAtOnce, CancellationToken = cancellation };
            await terminal.Progress("Searching the feeds", progress => Parallel.ForEachAsync(packages, parallel, async (package, stop) =>
            {
                progress(package.Key);
                foreach (var row in package)
                {
                    var feeds = catalog.FeedsFor(package.Key, row.Project.Restore);
                    row.Upgrade =
                        await search.Find(new(package.Key, NuGetVersion.Parse(row.Dependency.Version)), row.Project.Frameworks, feeds, stop);
                }
            }));
        }

        DependencyTable.Write(rows, terminal);
        foreach (var fault in catalog.Faults)
        {
            terminal.Warning(fault);
        }

        return ExitCodes.Success;
    }
}
