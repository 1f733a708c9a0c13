using System.Text.RegularExpressions;
using static ReturnValueChecker.Package.Tests.Tool.DepsPackage;

namespace ReturnValueChecker.Package.Tests.Tool;

public sealed partial class DepsTests : RepositoryTest
{
    public DepsTests()
    {
        // Other tests have packages of the same names, and NuGet caches by version.
        Repository.Environment["NUGET_PACKAGES"] = Repository.PathOf("../packages");
        Repository.Environment["NUGET_HTTP_CACHE_PATH"] = Repository.PathOf("../http");
        Repository.Environment["NUGET_ENHANCED_MAX_NETWORK_TRY_COUNT"] = "1";
    }

    [Fact]
    public async Task Each_dependency_has_the_status_that_the_build_gives_it()
    {
        Configure($"""<add key="product" value="{Packages.Feed}" /><add key="test" value="feed" />""");
        DepsPackage[] packages =
        [
            Plain("Acme.Billing", "1.0.0") with { DependsOn = "Acme.Base" }, Plain("Acme.Billing", "1.1.0"), Approved("Acme.Billing", "1.2.0"), Approved("Acme.Billing", "2.0.0"),
            Approved("Acme.Base", "1.0.0"), Plain("Acme.Vendor", "1.0.0"), new("Acme.Future", "1.0.0", ("lib/netstandard2.0", 2)),
        ];
        Array.ForEach(packages, package => package.SaveIn(Repository.PathOf("feed")));
        Repository.Project("Stamped", "<ReturnValueChecker>full</ReturnValueChecker><ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>");
        Repository.Write("Stamped/Code.cs", CheckTests.Code);
        Repository.Project("LibPlain", "<ReturnValueChecker>full</ReturnValueChecker>");
        Repository.Project("App", items: References("Acme.Billing", "Acme.Vendor", "Acme.Future") + """
            <ProjectReference Include="../Stamped/Stamped.csproj;../LibPlain/LibPlain.csproj" />
            <ReturnValueModel Include="vendor.json" />
            """);
        Repository.Write("App/vendor.json", """{ "version": 1, "package": "Acme.Vendor", "mustUse": ["N:Acme"] }""");
        Repository.Write("App/Code.cs", "This need not compile.");
        var before = Repository.Snapshot();

        AssertRows(
            await Repository.Rvc("deps", "App"),
            "Acme.Base | 1.0.0 | transitive | approved",
            "Acme.Billing | 1.0.0 | package | unspecified | 1.2.0",
            "Acme.Future | 1.0.0 | package | newer format",
            "Acme.Vendor | 1.0.0 | package | modelled | none",
            "LibPlain | 1.0.0 | project | unspecified",
            "Stamped | 1.0.0 | project | approved");
        Assert.Equal(before, Repository.Snapshot());
    }

    [Fact]
    public async Task A_V3_feed_is_searched_with_its_credentials_for_each_framework_and_downloaded_from_once()
    {
        using var feed = new DepsLoopbackFeed(
            Plain("Acme.Billing", "1.0.0"),
            Approved("Acme.Billing", "1.1.0") with { IsListed = false },
            Approved("Acme.Billing", "1.2.0-beta"),
            new("Acme.Billing", "1.3.0", ("lib/netstandard2.0", 0), ("lib/net8.0", 1)),
            Approved("Acme.Billing", "1.4.0"))
        { Login = "reader:sesame" };
        using var unmapped = new DepsLoopbackFeed(Approved("Acme.Billing", "1.0.1"));
        Configure(Source("company", feed.Address) + Source("public", unmapped.Address), """
            <packageSourceCredentials><company><add key="Username" value="reader" /><add key="ClearTextPassword" value="sesame" /></company></packageSourceCredentials>
            <packageSourceMapping>
              <packageSource key="company"><package pattern="Acme.*" /></packageSource>
              <packageSource key="public"><package pattern="*" /></packageSource>
            </packageSourceMapping>
            """);
        Repository.Project("AppPlain", items: References("Acme.Billing"), frameworks: "netstandard2.0;net10.0");
        Repository.Write("All.slnx", """<Solution><Project Path="AppPlain/AppPlain.csproj" /></Solution>""");

        AssertRows(
            await Repository.Rvc("deps"),
            "Acme.Billing | 1.0.0 | package | unspecified | 1.3.0 | AppPlain (net10.0)",
            "Acme.Billing | 1.0.0 | package | unspecified | 1.4.0 | AppPlain (netstandard2.0)");
        AssertRows(await Repository.Rvc("deps", "--source", "company", "--prerelease"), "Acme.Billing | 1.0.0 | package | unspecified | 1.2.0-beta");
        Assert.Equal(["acme.billing.1.0.0", "acme.billing.1.2.0-beta", "acme.billing.1.3.0", "acme.billing.1.4.0"], feed.Downloads.Order(StringComparer.Ordinal));
        Assert.DoesNotContain(unmapped.Requests, path => path.Contains("acme", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_unreachable_feed_is_named_and_the_local_facts_are_shown()
    {
        var address = $"http://127.0.0.1:{DepsLoopbackFeed.FreePort()}/index.json";
        Configure(Source("down", address));
        Plain("Acme.Billing", "1.0.0").SaveIn(Repository.PathOf("feed"));
        Repository.Project("AppPlain", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", References("Acme.Billing"));

        // Only --source has the package, and the configured feed would fail the restore.
        AssertRows(await Repository.Rvc("deps", "AppPlain", "--source", "feed"), "Acme.Billing | 1.0.0 | package | unspecified | none");
        AssertRows((await Repository.Rvc("deps", "AppPlain")).Says($"The feed 'down' ({address}) cannot be searched"), "Acme.Billing | 1.0.0 | package | unspecified | unknown");
    }

    private static string Source(string name, string address) => $"""<add key="{name}" value="{address}" allowInsecureConnections="true" />""";

    private static string References(params string[] ids) => string.Concat(ids.Select(id => $"""<PackageReference Include="{id}" Version="1.0.0" />"""));

    private static void AssertRows(Outcome outcome, params string[] expected)
    {
        var rows = outcome.Output.Split(Environment.NewLine).Skip(1).TakeWhile(line => line.Length > 0).Select(line => Gap().Replace(line, " | "));
        Assert.True(outcome.ExitCode == 0 && expected.SequenceEqual(rows), outcome.Output);
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gap();

    private void Configure(string sources, string more = "") => Repository.Write("NuGet.config", $"<configuration><packageSources><clear />{sources}</packageSources>{more}</configuration>");
}
