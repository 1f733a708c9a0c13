namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>The peak memory of a new compiler process on one project, with and without our analyzers.</summary>
internal static class CompilerMemory
{
    public static Comparison Measure(Bench bench, CompilerCall call)
    {
        var table = new Comparison($"The compiler on {call.Name}", "Without", "With");
        var pairs =
            Bench.Pairs(bench.LongRuns, () => call.WithoutChecker().Run(bench, inServer: false), () => call.Run(bench, inServer: false));
        table.Add("Peak memory", pairs, run => run.PeakMegabytes, "0 MB");
        return table;
    }
}
