using System.Collections.Concurrent;
using System.Xml;
using NuGet.Common;
using NuGet.Configuration;
using NuGet.Frameworks;
using NuGet.Packaging.Core;
using NuGet.Protocol;
using NuGet.Protocol.Core.Types;
using NuGet.Versioning;

namespace ReturnValueChecker.Tool.Feeds;

internal sealed record Release(string Id, NuGetVersion Version, DateTimeOffset? Published);

/// <summary>One package source. It answers null for what it cannot tell, and keeps the reason.</summary>
internal sealed class Feed(PackageSource source, MarksCache cache, int mostMegabytes = Feed.MostMegabytes) : IDisposable
{
    public const int MostMegabytes = 100;
    private const int UnpackedPerPacked = 10;

    private static readonly TimeSpan ListingTime = TimeSpan.FromMinutes(1), DownloadTime = TimeSpan.FromMinutes(5);

    private readonly SourceRepository repository = Repository.Factory.GetCoreV3(source);

    // A version that was published a minute ago must be seen, and packages are not to pile up in NuGet's cache.
    private readonly SourceCacheContext context = new() { NoCache = true, DirectDownload = true };
    private readonly ConcurrentDictionary<string, Task<List<Release>?>> listings = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<Release, Task<PackageMarks?>> packages = new();
    private readonly ConcurrentQueue<string> unreadable = new();
    private string? outage;

    public IEnumerable<string> Faults => unreadable.Order(StringComparer.Ordinal).Prepend(outage).OfType<string>();

    private long MostBytes => mostMegabytes * 1024L * 1024;

    private string Name => WithoutSecrets(source.Name == source.Source ? Prose.Quote(source.Source) : $"{Prose.Quote(source.Name)} ({source.Source})");

    /// <summary>The listed versions of a package.</summary>
    public Task<List<Release>?> Releases(string id, CancellationToken cancellation) => listings.GetOrAdd(id, _ => List(id, cancellation));

    public Task<PackageMarks?> Read(Release release, CancellationToken cancellation) => packages.GetOrAdd(release, _ => Load(release, cancellation));

    public void Dispose() => context.Dispose();

    private static bool IsFault(Exception exception, CancellationToken cancellation) => !cancellation.IsCancellationRequested
        && exception is NuGetProtocolException or HttpRequestException or IOException or UnauthorizedAccessException or OperationCanceledException or TimeoutException
            or InvalidDataException or PackagingException or FrameworkException or XmlException or Newtonsoft.Json.JsonException or System.Text.Json.JsonException
            or NuGetConfigurationException or FormatException or ArgumentException or InvalidOperationException or NotSupportedException;

    private async Task<List<Release>?> List(string id, CancellationToken cancellation)
    {
        // A feed that has failed once would make every further package wait as long.
        if (outage is not null)
        {
            return null;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(ListingTime);
        try
        {
            if (!source.IsHttp && !Directory.Exists(source.TrySourceAsUri is { IsFile: true } address && !Path.IsPathRooted(source.Source) ? address.LocalPath : source.Source))
            {
                throw new DirectoryNotFoundException("There is no such folder, and no source of that name in NuGet.config.");
            }

            // Only the metadata says what is unlisted, and the simplest V3 feeds serve none.
            if (await repository.GetResourceAsync<ServiceIndexResourceV3>(limit.Token) is { } index && index.GetServiceEntryUri(ServiceTypes.RegistrationsBaseUrl) is null)
            {
                var versions = await (await Resource<FindPackageByIdResource>(limit.Token)).GetAllVersionsAsync(id, context, NullLogger.Instance, limit.Token);
                return [.. versions.Select(version => new Release(id, version, null))];
            }

            var metadata = await (await Resource<PackageMetadataResource>(limit.Token)).GetMetadataAsync(id, includePrerelease: true, includeUnlisted: false, context, NullLogger.Instance, limit.Token);
            return [.. metadata.Select(package => new Release(id, package.Identity.Version, package.Published))];
        }
        catch (Exception exception) when (IsFault(exception, cancellation))
        {
            outage = $"The feed {Name} cannot be searched, so its versions are left out: {Cause(exception)}Check its address and credentials, or choose feeds with --source.";
            return null;
        }
    }

    private async Task<PackageMarks?> Load(Release release, CancellationToken cancellation)
    {
        // A folder is as quick to read as the cache, and people repack into it.
        var key = source.IsHttp ? $"{source.Source} {release.Id.ToUpperInvariant()} {release.Version.ToNormalizedString()} {release.Published?.UtcTicks}" : null;
        if (key is not null && cache.Find(key) is { } cached)
        {
            return cached;
        }

        var marks = await Open(release, package => PackageMarks.Read(package, UnpackedPerPacked * MostBytes), cancellation);
        if (key is not null && marks is not null)
        {
            cache.Save(key, marks);
        }

        return marks;
    }

    /// <summary>Downloads a package and reads it; null if either fails.</summary>
    public async Task<T?> Open<T>(Release release, Func<Stream, T> read, CancellationToken cancellation)
        where T : class
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var package = new DownloadBuffer(MostBytes, limit);
        limit.CancelAfter(DownloadTime);
        try
        {
            if (!await (await Resource<FindPackageByIdResource>(limit.Token)).CopyNupkgToStreamAsync(release.Id, release.Version, package, context, NullLogger.Instance, limit.Token))
            {
                cancellation.ThrowIfCancellationRequested();
                throw new FileNotFoundException("The feed lists it, but does not deliver it.");
            }

            return read(package);
        }
        catch (Exception exception) when (IsFault(exception, cancellation))
        {
            var cause = package.Overflowed ? $"It is larger than {mostMegabytes} MB." : Cause(exception).TrimEnd();
            unreadable.Enqueue($"{release.Id} {release.Version.ToNormalizedString()} from the feed {Name} was not read: {cause}");
            return null;
        }
    }

    private async Task<T> Resource<T>(CancellationToken cancellation)
        where T : class, INuGetResource =>
        await repository.GetResourceAsync<T>(cancellation) ?? throw new InvalidDataException("It does not answer as a NuGet feed.");

    private string Cause(Exception exception) => exception is OperationCanceledException ? "It did not answer in time. " : WithoutSecrets(Prose.Sentence(exception.GetBaseException().Message));

    // An address can carry a password or a token, and this text ends up in CI logs.
    private string WithoutSecrets(string text) => source is { IsHttp: true, TrySourceAsUri: { } address }
        ? new[] { address.UserInfo, address.Query.TrimStart('?') }.Where(secret => secret.Length > 0).Aggregate(text, (shown, secret) => shown.Replace(secret, "***", StringComparison.Ordinal))
        : text;
}
