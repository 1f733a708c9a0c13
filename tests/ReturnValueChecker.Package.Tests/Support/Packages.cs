using System.IO.Compression;
using System.Reflection;

namespace ReturnValueChecker.Package.Tests.Support;

/// <summary>The real packages, packed once per test run.</summary>
internal static class Packages
{
    private static readonly string Home = Checkout.PathOf(".artifacts/package-tests");
    private static readonly string ToolFolder = Path.Combine(Home, "tool");
    private static readonly string SdkFolder = Path.Combine(Home, "sdk");
    private static readonly Lazy<Task> Packing = new(Pack);
    private static readonly Lazy<Task<string>> Installing = new(InstallTool);
    private static readonly Lazy<Task<string>> Unpacking = new(UnpackSdk);

    /// <summary>New in each run, since NuGet caches by version.</summary>
    public static string Version { get; } = $"0.0.0-test.{DateTime.UtcNow.Ticks}";

    public static string Feed { get; } = Path.Combine(Home, "feed");

    /// <summary>Stands in for the user's package folder, which the tests only read.</summary>
    public static string Cache { get; } = Path.Combine(Home, "packages");

    public static Task Packed => Packing.Value;

    /// <summary>The path of <c>rvc</c>, installed from its package.</summary>
    public static Task<string> Tool => Installing.Value;

    /// <summary>The folder of the unpacked ReturnValueChecker.Sdk.</summary>
    public static Task<string> Sdk => Unpacking.Value;

    public static string FileOf(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    private static async Task<string> UnpackSdk()
    {
        await Packed;
        await ZipFile.ExtractToDirectoryAsync(FileOf("ReturnValueChecker.Sdk"), SdkFolder);
        return SdkFolder;
    }

    private static async Task<string> InstallTool()
    {
        await Packed;
        var install = await Command.Run("dotnet", ["tool", "install", "ReturnValueChecker.Tool", "--version", Version, "--tool-path", ToolFolder, "--source", Feed], Home, []);
        Assert.True(install.ExitCode == 0, install.Output);
        return Path.Combine(ToolFolder, "rvc");
    }

    private static async Task Pack()
    {
        _ = Directory.CreateDirectory(Cache);
        foreach (var stale in Directory.GetDirectories(Cache, "returnvaluechecker.*").Concat(Directory.GetDirectories(Cache, "acme.*")).Concat([Feed, ToolFolder, SdkFolder]).Where(Directory.Exists))
        {
            Directory.Delete(stale, recursive: true);
        }

        // In the tests' own configuration there is usually nothing left to compile.
        var configuration = typeof(Packages).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string[] options = ["-c", configuration, "-o", Feed, $"-p:PackageVersion={Version}", "-p:RunAnalyzers=false"];
        var pack = await Command.Run("dotnet", ["pack", "Sdk.sln", .. options], Checkout.Root, []);
        Assert.True(pack.ExitCode == 0, pack.Output);
    }
}
