using NuGet.Common;
using NuGet.Configuration;
using NuGet.Credentials;

namespace ReturnValueChecker.Tool.Feeds;

/// <summary>Says which feeds may be asked about a package, as the project's NuGet configuration has it.</summary>
/// <param name="named">The values of --source, which replace the configured sources.</param>
internal sealed class FeedCatalog(IReadOnlyList<string> named) : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, (List<PackageSource> Sources, PackageSourceMapping Mapping)> configurations = [];
    private readonly Dictionary<(string Location, PackageSourceCredential? Credentials), Feed> feeds = [];

    // So 'dotnet nuget locals http-cache --clear' clears it too.
    private readonly MarksCache cache = new(Path.Combine(SettingsUtility.GetHttpCacheFolder(), "rvc-1"));

    static FeedCatalog() => DefaultCredentialServiceUtility.SetupDefaultCredentialService(NullLogger.Instance, nonInteractive: true);

    public IEnumerable<string> Faults => feeds.OrderBy(feed => feed.Key.Location, StringComparer.Ordinal).SelectMany(feed => feed.Value.Faults).Distinct();

    /// <summary>The address or existing folder that a value of --source stands for; null for what can only be a source's name.</summary>
    public static string? Location(string source) =>
        source.Contains("://", StringComparison.Ordinal) ? source : Directory.Exists(source) ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(source)) : null;

    public List<Feed> FeedsFor(string id, RestoreSettings restore)
    {
        lock (gate)
        {
            var (configured, mapping) = Configuration(restore);
            var mapped = mapping.IsEnabled ? mapping.GetConfiguredPackageSources(id) : null;
            var sources = named.Count > 0
                ? named.Select(source => ByLocation(Location(source)) ?? configured.Find(known => Same(known.Name, source)) ?? new(Location(source) ?? source) { AllowInsecureConnections = true })
                : restore.Sources.Select(source => ByLocation(source) ?? new(source));

            // The mapping cannot speak of a source that only the command line knows.
            return [.. sources.Where(source => mapped is null || mapped.Contains(source.Name, StringComparer.OrdinalIgnoreCase) || (named.Count > 0 && !configured.Contains(source))).Select(FeedOf)];

            PackageSource? ByLocation(string? location) =>
                configured.Where(known => Same(known.Source.TrimEnd('/', '\\'), location?.TrimEnd('/', '\\'))).MaxBy(known => mapped?.Contains(known.Name, StringComparer.OrdinalIgnoreCase) ?? known.IsEnabled);
        }
    }

    public void Dispose()
    {
        foreach (var feed in feeds.Values)
        {
            feed.Dispose();
        }
    }

    private static bool Same(string left, string? right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    private (List<PackageSource> Sources, PackageSourceMapping Mapping) Configuration(RestoreSettings restore)
    {
        var key = string.Join('\n', restore.ConfigFiles);
        if (!configurations.TryGetValue(key, out var configuration))
        {
            var settings = Settings.LoadSettingsGivenConfigPaths([.. restore.ConfigFiles.Where(File.Exists)]);
            configurations[key] = configuration = ([.. new PackageSourceProvider(settings).LoadPackageSources()], PackageSourceMapping.GetPackageSourceMapping(settings));
        }

        return configuration;
    }

    private Feed FeedOf(PackageSource source) =>
        feeds.TryGetValue((source.Source, source.Credentials), out var feed) ? feed : feeds[(source.Source, source.Credentials)] = new(source, cache);
}
