using System.Diagnostics;
using ReturnValueChecker.Benchmark.Generating;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>What <c>dotnet build</c> costs on two copies of a solution, one of which has the package.</summary>
internal static class SolutionCost
{
    private const int ProjectCount = 20, LinesPerProject = 5_500, WarmUps = 3;

    // Two builds of the same solution differ by more than the targets allow, so noise needs many pairs to cancel out.
    private const int PairsPerRun = 3;

    private const string Rebuild = "--no-incremental", Seconds = "0.00 s";

    public static Comparison Measure(Bench bench)
    {
        var (without, with) = (Write(bench, "Without", hasPackage: false), Write(bench, "With", hasPackage: true));
        var table = new Comparison($"A solution of {ProjectCount} projects of {LinesPerProject:N0} lines");
        table.Add("Rebuild", Warm(Rebuild), build => build.Seconds, Seconds);
        table.Add("Nothing to do", Warm(), build => build.Seconds, Seconds);

        var cold = Bench.Pairs(bench.Runs, () => WithNewServers(without), () => WithNewServers(with));
        table.Add("Rebuild with new servers, as in CI", cold, build => build.Seconds, Seconds);
        table.Add("The compiler server's peak memory in it", cold, build => build.PeakMegabytes, "0 MB");
        return table;

        List<(Finished, Finished)> Warm(params string[] options) =>
            Bench.Pairs(WarmUps + (bench.Runs * PairsPerRun), () => Build(without, options), () => Build(with, options))[WarmUps..];

        Finished WithNewServers(string folder)
        {
            bench.StopServers();
            return Build(folder, Rebuild) with { PeakMegabytes = NewestCompilerServer().PeakWorkingSet64 / Dotnet.BytesPerMegabyte };
        }
    }

    private static Finished Build(string folder, params string[] options) => Dotnet.Run(folder, ["build", "-v:q", .. options]);

    private static Process NewestCompilerServer() =>
        Process.GetProcesses().Where(process => process.ProcessName.StartsWith("VBCSCompiler", StringComparison.Ordinal)).MaxBy(process => process.StartTime)
        ?? throw new InvalidOperationException("The build left no process named VBCSCompiler. Unset UseSharedCompilation, and use a newer .NET SDK.");

    private static string Write(Bench bench, string folder, bool hasPackage)
    {
        // A tree: each project references one earlier project, and through it several.
        var projects = Enumerable.Range(0, ProjectCount).Select(index => Projects.Write(
            bench,
            $"{folder}/P{index}",
            new(LinesPerProject) { HasPackage = hasPackage, Items = index == 0 ? "" : $"""<ProjectReference Include="../P{(index - 1) / 3}/P{(index - 1) / 3}.csproj" />""" }));
        return Path.GetDirectoryName(bench.Write($"{folder}/All.slnx", $"<Solution>{string.Concat(projects.Select(path => $"""<Project Path="{path}" />"""))}</Solution>"))!;
    }
}
