using System.Globalization;
using System.Text.RegularExpressions;
using ReturnValueChecker.Benchmark.Generating;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>Our time and the processes' memory at the usual size of each input, and at ten times that.</summary>
internal static partial class Scaling
{
    private const int SmallProject = 2_000, Factor = 10;

    private static readonly string[] TimedPreparation =
        ["msbuild", "-t:Compile", "-p:SkipCompilerExecution=true", "-clp:PerformanceSummary", "-tl:off"];

    private static readonly (string Name, int Usual, Func<int, Shape> Shape)[] Inputs =
    [
        ("Source lines", 20_000, size => new(size)),
        ("References", 100, size => new(SmallProject) { References = size }),
        ("Model entries", 1_000, size => new(SmallProject) { ModelEntries = size }),
        ("Baseline entries", 1_000, size => new(SmallProject) { BaselineEntries = size }),
        ("Conditional marks", 100, size => new(SmallProject) { StrippedMarks = size }),
    ];

    public static Table Measure(Bench bench)
    {
        var table = new Table(
            "Ten times the usual size, in new processes",
            "Input",
            "Sizes",
            "Our task, analyzers and generator",
            "Ratio",
            "Peak memory of MSBuild and the compiler",
            "Ratio");
        foreach (var (name, usual, shape) in Inputs)
        {
            var (small, large) = (Cost(bench, name, usual, shape), Cost(bench, name, usual * Factor, shape));
            table.Add(
                name,
                $"{usual:N0} and {usual * Factor:N0}",
                $"{small.Milliseconds:F0} and {large.Milliseconds:F0} ms",
                $"{large.Milliseconds / small.Milliseconds:F1}",
                $"{small.Megabytes:F0} and {large.Megabytes:F0} MB",
                $"{large.Megabytes / small.Megabytes:F1}");
        }

        return table;
    }

    private static (double Milliseconds, double Megabytes) Cost(Bench bench, string name, int size, Func<int, Shape> shape)
    {
        var project = Projects.Write(bench, $"{name.Split(' ')[0]}{size}", shape(size));
        var call = CompilerCall.Capture(bench, project).WithCheckerAlone().With("/reportanalyzer");
        var runs = Bench.Repeat(bench.LongRuns, () =>
        {
            Array.ForEach(Directory.GetFiles(call.Folder, "*.rvc.cache", SearchOption.AllDirectories), File.Delete);
            var build = Dotnet.Run(call.Folder, new Launch { WatchesMemory = true }, TimedPreparation);
            var compile = call.Run(bench, inServer: false);
            var task = double.Parse(TaskTime().Match(build.Output).Groups[1].Value, CultureInfo.InvariantCulture);
            return (Milliseconds: task + AnalyzerReport.Ours(compile), Megabytes: build.PeakMegabytes + compile.PeakMegabytes);
        });
        return (Table.Median(runs, run => run.Milliseconds), Table.Median(runs, run => run.Megabytes));
    }

    [GeneratedRegex(@"(\d+) ms\s+PrepareReturnValueChecker")]
    private static partial Regex TaskTime();
}
