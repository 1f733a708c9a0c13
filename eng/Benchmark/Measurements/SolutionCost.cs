using System.Diagnostics;
using ReturnValueChecker.Benchmark.Generating;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>What <c>dotnet build</c> costs on two copies of a solution, one of which has the package.</summary>
internal static class SolutionCost
{
    // Two builds of the same solution differ by more than the targets allow, so noise needs many pairs to cancel out.
    private const int RebuildsPerRun = 2, IdleBuildsPerRun = 3;

    private const string Rebuild = "--no-incremental";

    public static Comparison Measure(Bench bench)
    {
        var (without, with) = (Solutions.Write(bench, hasPackage: false), Solutions.Write(bench, hasPackage: true));
        var table = new Comparison($"A solution of {Solutions.Description}", "Without", "With");
        table.AddTimes("Rebuild", Warm(RebuildsPerRun, Rebuild));
        table.AddTimes("Nothing to do", Warm(IdleBuildsPerRun));

        var cold = Bench.Pairs(bench.LongRuns, () => WithNewServers(without), () => WithNewServers(with));
        table.AddTimes("Rebuild with new servers, as in CI", cold);
        table.Add("The compiler server's peak memory in it", cold, build => build.PeakMegabytes, "0 MB");
        return table;

        // The first pair only warms up.
        List<(Finished, Finished)> Warm(int pairsPerRun, params string[] options) =>
            Bench.Pairs(1 + (bench.Runs * pairsPerRun), () => bench.Build(without, options), () => bench.Build(with, options))[1..];

        Finished WithNewServers(string folder)
        {
            var server = bench.Server + "-cold";
            var build = bench.Build(folder, Rebuild, "-nodeReuse:false", $"-p:SharedCompilationId={server}");
            var peak = NewestCompilerServer().PeakWorkingSet64 / Dotnet.BytesPerMegabyte;
            bench.StopServer(server);
            return build with { PeakMegabytes = peak };
        }
    }

    private static Process NewestCompilerServer() =>
        Process.GetProcesses().Where(process => process.ProcessName.StartsWith("VBCSCompiler", StringComparison.Ordinal))
            .MaxBy(process => process.StartTime)
        ?? throw new InvalidOperationException(
            "The build left no process named VBCSCompiler. Unset UseSharedCompilation, and use a newer .NET SDK.");
}
