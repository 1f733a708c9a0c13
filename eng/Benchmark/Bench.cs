using System.IO.Compression;

namespace ReturnValueChecker.Benchmark;

/// <summary>A temporary folder with the package, freshly packed from this repository.</summary>
internal sealed class Bench : IDisposable
{
    public Bench(int runs)
    {
        Runs = runs;
        _ = Dotnet.Run((string)AppContext.GetData("RepositoryRoot")!, "pack", "sdk", "-o", Feed, $"-p:PackageVersion={Version}");
        ZipFile.ExtractToDirectory(Directory.GetFiles(Feed).Single(), Path.Combine(Folder, "sdk"));
    }

    public int Runs { get; }

    public string Folder { get; } = Directory.CreateTempSubdirectory("rvc-benchmark-").FullName;

    public string Version { get; } = $"0.0.0-benchmark.{DateTime.UtcNow.Ticks}";

    public string Feed => Path.Combine(Folder, "feed");

    public string Targets => Path.Combine(Folder, "sdk", "build", "ReturnValueChecker.Sdk.targets");

    public string Write(string relative, string text)
    {
        var path = Path.Combine(Folder, relative);
        _ = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public List<T> Repeat<T>(Func<T> measure, int timesPerRun = 1) => [.. Enumerable.Range(0, Runs * timesPerRun).Select(_ => measure())];

    /// <summary>Measures two things by turns, swapping which goes first, so that drift in the machine favours neither.</summary>
    public static List<(T Without, T With)> Pairs<T>(int count, Func<T> without, Func<T> with) =>
    [
        .. Enumerable.Range(0, count).Select(run =>
        {
            var first = run % 2 == 0 ? without() : with();
            return run % 2 == 0 ? (first, with()) : (without(), first);
        }),
    ];

    public void StopServers() => _ = Dotnet.Run(Folder, "build-server", "shutdown");

    public void Dispose()
    {
        // The compiler server and MSBuild's nodes hold the package's assemblies.
        StopServers();
        Directory.Delete(Folder, recursive: true);
    }
}
