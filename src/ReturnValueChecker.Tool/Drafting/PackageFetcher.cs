using NuGet.Configuration;
using NuGet.Packaging;
using NuGet.Versioning;
using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Feeds;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Gets packages from the feeds that are configured for the current folder, or are named, and unpacks them for a while.</summary>
internal sealed class PackageFetcher(IReadOnlyList<string> sources) : IDisposable
{
    private const int MostDependencies = 30;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rvc-model-");
    private readonly FeedCatalog catalog = new(sources);
    private readonly Lazy<RestoreSettings> settings = new(Configured);

    public IEnumerable<string> Faults => catalog.Faults;

    /// <summary>Whether the text is a package ID, with or without <c>@version</c>, and not a file's name.</summary>
    public static bool IsPackage(string text) =>
        PackageIdValidator.IsValidPackageId(text.Split('@')[0]) && Path.GetExtension(text).ToUpperInvariant() is not (".DLL" or ".EXE" or ".NUPKG");

    public UnpackedPackage Open(string path)
    {
        using var file = File.OpenRead(path);
        return UnpackedPackage.From(file, path, folder.FullName);
    }

    public async Task<UnpackedPackage> Fetch(string request, CancellationToken cancellation)
    {
        var parts = request.Split('@', 2);
        NuGetVersion? wanted = null;
        if (parts is [_, var version] && !NuGetVersion.TryParse(version, out wanted))
        {
            throw new ToolException($"{Prose.Quote(version)} is not a version. Write it as in {parts[0]}@1.2.3.");
        }

        return await Fetch(parts[0], all => wanted ?? all.Where(found => !found.IsPrerelease).Max() ?? all.Max(), cancellation)
            ?? throw new ToolException(
            $"{Prose.Quote(request)} is no file, and no feed delivers such a package. Check the name, or name its feed with --source.",
            Faults);
    }

    /// <summary>The assemblies of what a package needs, in the lowest versions that it accepts.</summary>
    /// <param name="missing">Told of each that cannot be had, which only leaves less to prove.</param>
    public async Task<List<string>> Dependencies(UnpackedPackage package, Action<string> missing, CancellationToken cancellation)
    {
        List<string> assemblies = [];
        HashSet<string> seen = new([package.Identity.Id, "NETStandard.Library"], StringComparer.OrdinalIgnoreCase);
        var pending = new Queue<NuGet.Packaging.Core.PackageDependency>(package.Dependencies);
        while (seen.Count < MostDependencies && pending.TryDequeue(out var next))
        {
            if (!PackageIdValidator.IsValidPackageId(next.Id) || Implementations.InSharedFramework(next.Id + ".dll") is not null
                || !seen.Add(next.Id))
            {
                continue;
            }

            if (await Fetch(next.Id, next.VersionRange.FindBestMatch, cancellation) is not { } dependency)
            {
                missing(next.Id);
                continue;
            }

            assemblies.AddRange(dependency.Assemblies);
            dependency.Dependencies.ForEach(pending.Enqueue);
        }

        return assemblies;
    }

    public void Dispose()
    {
        catalog.Dispose();
        _ = Folders.TryDelete(folder.FullName);
    }

    private static RestoreSettings Configured()
    {
        try
        {
            var settings = Settings.LoadDefaultSettings(Environment.CurrentDirectory);
            return new([.. settings.GetConfigFilePaths()], [.. SettingsUtility.GetEnabledSources(settings).Select(source => source.Source)], []);
        }
        catch (NuGetConfigurationException exception)
        {
            throw new ToolException($"The feeds are not known: {Prose.Sentence(exception.Message)}Mend that file.");
        }
    }

    private async Task<UnpackedPackage?> Fetch(string id, Func<List<NuGetVersion>, NuGetVersion?> choose, CancellationToken cancellation)
    {
        List<(Feed Feed, Release Release)> offers = [];
        foreach (var feed in catalog.FeedsFor(id, settings.Value))
        {
            offers.AddRange((await feed.Releases(id, cancellation) ?? []).Select(release => (feed, release)));
        }

        var chosen = choose([.. offers.Select(offer => offer.Release.Version)]);
        foreach (var (feed, release) in offers.Where(offer => offer.Release.Version == chosen))
        {
            if (await feed.Open(release, package => UnpackedPackage.From(package, id, folder.FullName), cancellation) is { } unpacked)
            {
                return unpacked;
            }
        }

        return null;
    }
}
