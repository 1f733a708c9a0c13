namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>The compiler's own account of our time beside CA1806 and MA0060, in the same compilations, and its peak memory.</summary>
internal static class AnalyzerTime
{
    // The server's times fall for about this many compilations, as the runtime optimises the compiler and the analyzers alike.
    private const int WarmUps = 6;

    public static string Measure(Bench bench, CompilerCall call)
    {
        // Other rules are off, so that they take no lazily computed work off the three.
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

        var times = new Table($"Analyzer time on {call.Name}", "Compiler", "Ours, with the generator", "CA1806", "MA0060", "Ratio to the faster peer");
        for (var run = 0; run < WarmUps; run++)
        {
            _ = compared.Run(bench, inServer: true);
        }

        AddRow(times, "Server, as in a build", bench.Repeat(() => compared.Run(bench, inServer: true)));
        AddRow(times, "New process", bench.Repeat(() => compared.Run(bench, inServer: false)));

        var pairs = Bench.Pairs(bench.Runs, () => call.WithoutChecker().Run(bench, inServer: false), () => call.Run(bench, inServer: false));
        var (without, with) = (Table.Median(pairs, pair => pair.Without.PeakMegabytes), Table.Median(pairs, pair => pair.With.PeakMegabytes));
        var memory = new Table($"The compiler's peak memory on {call.Name}", "Without", "With", "Ratio");
        memory.Add($"{without:F0} MB", $"{with:F0} MB", $"{with / without:F3}");
        return $"{times}\n{memory}";
    }

    private static void AddRow(Table table, string name, List<Finished> runs)
    {
        var ours = Table.Median(runs, AnalyzerReport.Ours);
        var (sdk, meziantou) = (Table.Median(runs, run => AnalyzerReport.Milliseconds(run, "CA1806")), Table.Median(runs, run => AnalyzerReport.Milliseconds(run, "MA0060")));
        table.Add(name, $"{ours:F0} ms", $"{sdk:F0} ms", $"{meziantou:F0} ms", $"{ours / Math.Min(sdk, meziantou):F2}");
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
