using NuGet.Configuration;
using NuGet.Frameworks;
using ReturnValueChecker.Package.Tests.Tool;
using ReturnValueChecker.Tool.Feeds;
using static ReturnValueChecker.Package.Tests.Tool.DepsPackage;

namespace ReturnValueChecker.Tool.Tests.Feeds;

public sealed class FeedTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rvc-test-");

    [Theory]
    [InlineData("lib/netstandard2.0=0 lib/net8.0=1 lib/net11.0=0", true)]
    [InlineData("lib/netstandard2.0=1 lib/net8.0=0", false)]
    [InlineData("ref/netstandard2.0=1 lib/net10.0=0", true)]
    [InlineData("ref/netstandard2.0=0 lib/net10.0=1", false)]
    [InlineData("lib/net8.0=1 lib/net8.0/de=0 runtimes/win/lib/net8.0=0 analyzers=0", true)]
    [InlineData("lib/net8.0-windows7.0=1 lib/net11.0=1", false)]
    [InlineData("lib/net472=1", true)]
    [InlineData("ref/net472=1 lib/netstandard2.0=0", false)]
    [InlineData("lib/net8.0=2", false)]
    [InlineData("tools=1", false)]
    public void The_assets_that_restore_would_choose_decide(string folders, bool isApproved)
    {
        var package = new DepsPackage("Acme", "2.0.0", [.. folders.Split(' ').Select(entry => (entry[..^2], entry[^1] - '0'))]);

        Assert.Equal(isApproved, PackageMarks.Read(new MemoryStream(package.ToBytes()), 1_000_000).IsApprovedFor([NuGetFramework.Parse("net10.0"), NuGetFramework.Parse("net472")]));
    }

    [Fact]
    public void Unpacking_is_bounded() => Assert.Throws<InvalidDataException>(() => PackageMarks.Read(new MemoryStream(Approved("Acme", "2.0.0").ToBytes()), 100));

    [Fact]
    public async Task A_download_is_bounded_and_the_search_goes_on()
    {
        using var server = new DepsLoopbackFeed(Approved("Acme", "1.1.0") with { PaddingBytes = 2_000_000 }, Approved("Acme", "1.2.0")) { HasMetadata = false };

        var (upgrade, faults) = await Search(new(server.Address));

        Assert.Equal(new(new(1, 2, 0), Unseen: 1, HasFault: false), upgrade);
        Assert.EndsWith("was not read: It is larger than 1 MB.", Assert.Single(faults), StringComparison.Ordinal);
        Assert.Equal(["acme.1.1.0", "acme.1.2.0"], server.Downloads);
    }

    [Fact]
    public async Task A_damaged_cache_is_replaced()
    {
        using var server = new DepsLoopbackFeed(Approved("Acme", "1.1.0"));
        await Search(new(server.Address));
        File.WriteAllText(Assert.Single(folder.GetFiles()).FullName, "{}");

        Assert.Equal(new(1, 1, 0), (await Search(new(server.Address))).Upgrade.Version);
        Assert.Equal(new(1, 1, 0), (await Search(new(server.Address))).Upgrade.Version);
        Assert.Equal(2, server.Downloads.Count);
    }

    [Fact]
    public async Task A_refusal_is_named_without_the_secret_in_the_address()
    {
        using var server = new DepsLoopbackFeed(Approved("Acme", "1.1.0")) { Login = "reader:sesame" };

        var (upgrade, faults) = await Search(new(server.Address.Replace("//", "//reader:hunter2@", StringComparison.Ordinal), "company"));

        Assert.True(upgrade is { Version: null, HasFault: true });
        Assert.Matches("^The feed 'company' .* cannot be searched.*401", Assert.Single(faults));
        Assert.DoesNotContain("hunter2", faults[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_missing_folder_is_a_fault_and_not_an_empty_feed() =>
        Assert.Contains("no such folder", Assert.Single((await Search(new(Path.Combine(folder.FullName, "missing")))).Faults), StringComparison.Ordinal);

    [Fact]
    public async Task A_damaged_package_in_a_folder_is_a_fault()
    {
        File.WriteAllText(Path.Combine(folder.FullName, "Acme.1.1.0.nupkg"), "No archive.");

        Assert.Contains("Acme.1.1.0.nupkg", Assert.Single((await Search(new(folder.FullName))).Faults), StringComparison.Ordinal);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private async Task<(Upgrade Upgrade, List<string> Faults)> Search(PackageSource source)
    {
        source.AllowInsecureConnections = true;
        using var feed = new Feed(source, new(folder.FullName), mostMegabytes: 1);
        var upgrade = await new ApprovalSearch(20, IncludesPrerelease: false).Find(new("Acme", new(1, 0, 0)), [NuGetFramework.Parse("net10.0")], [feed], default);
        return (upgrade, [.. feed.Faults]);
    }
}
