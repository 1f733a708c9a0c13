using NuGet.Packaging;
using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

public sealed class FeedSetupTests : IDisposable
{
    private readonly Layout layout = new();
    private readonly SetupPlan plan = new();

    [Fact]
    public async Task The_feed_is_listed_where_no_clear_removes_it_and_mapped_where_sources_are()
    {
        const string Mapped = "<packageSource key='a'><package pattern='*' /></packageSource>";
        layout.Write("b/NuGet.config", $"<configuration><packageSources><clear /></packageSources><packageSourceMapping>{Mapped}</packageSourceMapping></configuration>");
        layout.Project("a/A.csproj");
        layout.Project("b/B.csproj");
        await Plan();
        Assert.Equal(
            [
                "NuGet.config: <packageSources><add key=`ReturnValueChecker` value=`rvc-feed` /></packageSources>",
                "b/NuGet.config: <packageSources><clear /><add key=`ReturnValueChecker` value=`../rvc-feed` /></packageSources>"
                    + $"<packageSourceMapping>{Mapped.Replace('\'', '`')}<packageSource key=`ReturnValueChecker`><package pattern=`ID` /></packageSource></packageSourceMapping>",
            ],
            layout.Edits(plan));
        Assert.Equal([".gitattributes", ".gitignore", BundledPackage.FileName], plan.Created.Keys.Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_feed_that_has_the_package_is_enough()
    {
        _ = Directory.CreateDirectory(layout.PathOf("feed"));
        await File.WriteAllBytesAsync(layout.PathOf($"feed/{BundledPackage.FileName}"), BundledPackage.Pack());
        layout.Project("a/A.csproj", adjust: project => project with { Restore = new([], [layout.PathOf("missing"), layout.PathOf("feed")], []) });
        await Plan();
        Assert.Empty(plan.Changes);
    }

    [Fact]
    public void The_package_is_the_same_each_time()
    {
        var bytes = BundledPackage.Pack();
        using var package = new PackageArchiveReader(new MemoryStream(bytes));
        Assert.Contains("build/ReturnValueChecker.Sdk.targets", package.GetFiles());
        Assert.True(package.GetDevelopmentDependency());
        Assert.Equal(bytes, BundledPackage.Pack());
    }

    public void Dispose() => layout.Dispose();

    private Task Plan() => new FeedSetup(layout.Scope, plan).Plan([.. layout.Scope.Projects], default);
}
