namespace ReturnValueChecker.Package.Tests.Support;

/// <summary>The real packages, packed once per test run.</summary>
internal static class Packages
{
    private static readonly string Home = Checkout.PathOf(".artifacts/package-tests");
    private static readonly Lazy<Task> Packing = new(Pack);

    /// <summary>New in each run, since NuGet caches by version.</summary>
    public static string Version { get; } = $"0.0.0-test.{DateTime.UtcNow.Ticks}";

    public static string Feed { get; } = Path.Combine(Home, "feed");

    /// <summary>Stands in for the user's package folder, which the tests only read.</summary>
    public static string Cache { get; } = Path.Combine(Home, "packages");

    public static Task Packed => Packing.Value;

    private static async Task Pack()
    {
        _ = Directory.CreateDirectory(Cache);
        foreach (var stale in Directory.GetDirectories(Cache, "returnvaluechecker.*").Concat(Directory.GetDirectories(Cache, "acme.*")).Append(Feed).Where(Directory.Exists))
        {
            Directory.Delete(stale, recursive: true);
        }

        var pack = await Command.Run("dotnet", ["pack", "Sdk.sln", "-c", "Release", "-o", Feed, $"-p:PackageVersion={Version}"], Checkout.Root, []);
        Assert.True(pack.ExitCode == 0, pack.Output);
    }
}
