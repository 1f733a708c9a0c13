using System.IO.Compression;

namespace ReturnValueChecker.Benchmark;

/// <summary>A temporary folder with the package, freshly packed from this repository, and a compiler server of its own.</summary>
internal sealed class Bench : IDisposable
{
    private readonly Lazy<string> tool;

    public Bench(int runs)
    {
        Runs = runs;
        _ = Dotnet.Run(Repository, "pack", "sdk", "-o", Feed, $"-p:PackageVersion={Version}");
        ZipFile.ExtractToDirectory(Directory.GetFiles(Feed).Single(), Path.Combine(Folder, "sdk"));
        var project = Write("probe/Probe.csproj", """<Project Sdk="Microsoft.NET.Sdk" />""");
        CompilerFolder = Path.Combine(Dotnet.Run(Folder, "msbuild", project, "-getProperty:RoslynTargetsPath").Output.Trim(), "bincore");
        tool = new(PublishTool);
    }

    public int Runs { get; }

    /// <summary>For measures that take half a minute each.</summary>
    public int LongRuns => (Runs + 2) / 3;

    public string Folder { get; } = Directory.CreateTempSubdirectory("rvc-benchmark-").FullName;

    public string Version { get; } = $"0.0.0-benchmark.{DateTime.UtcNow.Ticks}";

    public string Feed => Path.Combine(Folder, "feed");

    public string Targets => Path.Combine(Folder, "sdk", "build", "ReturnValueChecker.Sdk.targets");

    /// <summary>The path of rvc.dll.</summary>
    public string Tool => tool.Value;

    /// <summary>The name of its compiler server's pipe. Other builds on the machine neither warm that server nor lose theirs.</summary>
    /// <remarks>On Unix a pipe is a file beside <see cref="Folder"/>, so their names must differ.</remarks>
    public string Server => Path.GetFileName(Folder) + "-server";

    private static string Repository => (string)AppContext.GetData("RepositoryRoot")!;

    private string CompilerFolder { get; }

    /// <summary>Measures two things by turns, swapping which goes first, so that drift in the machine favours neither.</summary>
    public static List<(T Without, T With)> Pairs<T>(int count, Func<T> without, Func<T> with) =>
    [
        .. Enumerable.Range(0, count).Select(run =>
        {
            var first = run % 2 == 0 ? without() : with();
            return run % 2 == 0 ? (first, with()) : (without(), first);
        }),
    ];

    public static List<T> Repeat<T>(int count, Func<T> measure) => [.. Enumerable.Range(0, count).Select(_ => measure())];

    public string Write(string relative, string text)
    {
        var path = Path.Combine(Folder, relative);
        _ = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public Finished Build(string folder, params string[] options) =>
        Dotnet.Run(folder, ["build", "-v:q", $"-p:SharedCompilationId={Server}", .. options]);

    public void StopServer(string name) =>
        _ = Dotnet.Run(Folder, Path.Combine(CompilerFolder, "VBCSCompiler.dll"), "-shutdown", $"-pipename:{name}");

    public void Dispose()
    {
        StopServer(Server);
        try
        {
            Directory.Delete(Folder, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"{Folder} is left over, since MSBuild's nodes still hold the package's tasks. It can be deleted.");
        }
    }

    private string PublishTool()
    {
        _ = Dotnet.Run(Repository, "publish", "src/ReturnValueChecker.Tool", "-o", Path.Combine(Folder, "tool"));
        return Path.Combine(Folder, "tool", "rvc.dll");
    }
}
