namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>The compiler's own account of our time beside CA1806 and MA0060, in the same compilations.</summary>
internal static class AnalyzerTime
{
    // The server's times fall for about this long, as the runtime optimises the compiler and the analyzers alike.
    private const int WarmUpSeconds = 150;

    // A garbage collection counts against whichever analyzer it interrupts, and outweighs a whole warm run.
    private const int ServerRunsPerRun = 3;

    public static Table Measure(Bench bench, CompilerCall call)
    {
        // The other rules of the SDK and of Meziantou still run, as in a real build. This only keeps them from reporting.
        var onlyThePeers = bench.Write("peers.globalconfig", """
            is_global = true
            global_level = 1000
            dotnet_analyzer_diagnostic.severity = none
            dotnet_analyzer_diagnostic.category-ReturnValues.severity = warning
            dotnet_diagnostic.RVC0006.severity = suggestion
            dotnet_diagnostic.CA1806.severity = warning
            dotnet_diagnostic.MA0060.severity = warning
            """);
        var compared = call.With(["/reportanalyzer", $"/analyzerconfig:\"{onlyThePeers}\"", .. Meziantou().Select(path => $"/analyzer:\"{path}\"")]);

        var times = new Table($"Analyzer time on {call.Name}", "Compiler", "Ours, with the generator", "CA1806", "MA0060", "Ratio to the faster peer", "Our findings");
        for (var seconds = 0.0; seconds < WarmUpSeconds;)
        {
            seconds += compared.Run(bench, inServer: true).Seconds;
        }

        AddRow(times, "Server, as in a build", bench.Repeat(() => compared.Run(bench, inServer: true), ServerRunsPerRun));
        AddRow(times, "New process", bench.Repeat(() => compared.Run(bench, inServer: false)));
        return times;
    }

    private static void AddRow(Table table, string name, List<Finished> runs)
    {
        var ours = Table.Median(runs, AnalyzerReport.Ours);
        var (sdk, meziantou) = (Table.Median(runs, run => AnalyzerReport.Milliseconds(run, "CA1806")), Table.Median(runs, run => AnalyzerReport.Milliseconds(run, "MA0060")));
        table.Add(name, $"{ours:F0} ms", $"{sdk:F0} ms", $"{meziantou:F0} ms", $"{ours / Math.Min(sdk, meziantou):F2}", $"{runs[0].Output.AsSpan().Count(": warning RVC")}");
    }

    /// <summary>The build of it for the newest Roslyn that is not newer than ours.</summary>
    private static IEnumerable<string> Meziantou()
    {
        var newest = typeof(Microsoft.CodeAnalysis.Compilation).Assembly.GetName().Version;
        var folder = Directory.GetDirectories(Path.Combine((string)AppContext.GetData("Meziantou")!, "analyzers", "dotnet"), "roslyn*")
            .Select(path => (Path: path, Version: Version.Parse(Path.GetFileName(path)["roslyn".Length..])))
            .Where(build => build.Version <= newest)
            .MaxBy(build => build.Version).Path;
        return Directory.GetFiles(Path.Combine(folder, "cs"), "*.dll").Where(path => !path.Contains("CodeFix", StringComparison.Ordinal));
    }
}
