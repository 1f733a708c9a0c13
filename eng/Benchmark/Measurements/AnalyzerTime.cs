namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>The compiler's own account of our time beside the peers', in the same compilations.</summary>
internal static class AnalyzerTime
{
    // The server's times fall for a while, as the runtime optimises the compiler and the analyzers alike.
    private const int WarmUpSecondsPerRun = 10;

    // A garbage collection or another thread's turn counts against whichever analyzer it interrupts, and outweighs a whole warm run.
    private const int ServerRunsPerRun = 3;

    public static Table Measure(Bench bench, CompilerCall call)
    {
        var compared = Peers.AddTo(call, bench);
        var toClosest = $"Ratio to the faster of {string.Join(" and ", Peers.Closest)}";
        var times = new Table(
            $"Analyzer time on {call.Name}",
            ["Compiler", "Ours, with the generator", .. Peers.All, toClosest, "Ratio to the sum of all", "Our findings"]);
        for (var seconds = 0.0; seconds < WarmUpSecondsPerRun * bench.Runs;)
        {
            seconds += compared.Run(bench, inServer: true).Seconds;
        }

        AddRow(times, "Server, as in a build", Bench.Repeat(bench.Runs * ServerRunsPerRun, () => compared.Run(bench, inServer: true)));
        AddRow(times, "New process", Bench.Repeat(bench.Runs, () => compared.Run(bench, inServer: false)));
        return times;
    }

    private static void AddRow(Table table, string name, List<Finished> runs)
    {
        var ours = Table.Median(runs, AnalyzerReport.Ours);
        var peers = Peers.All.ToDictionary(code => code, code => Table.Median(runs, run => AnalyzerReport.Milliseconds(run, code)));
        var together = Table.Median(runs, run => AnalyzerReport.Milliseconds(run, Peers.All));
        table.Add(
        [
            name,
            $"{ours:F0} ms",
            .. Peers.All.Select(code => $"{peers[code]:F0} ms"),
            $"{ours / Peers.Closest.Min(code => peers[code]):F2}",
            $"{ours / together:F2}",
            $"{runs[0].Output.AsSpan().Count(": warning RVC")}",
        ]);
    }
}
