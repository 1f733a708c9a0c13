using ReturnValueChecker.Benchmark.Generating;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary><c>rvc check</c> beside the <c>dotnet build</c> that a developer would run instead, with its servers warm.</summary>
internal sealed class ToolCost(Bench bench)
{
    private const int Findings = 1;

    private readonly string solution = Solutions.Write(bench, hasPackage: true);
    private int caches;
    private int edits;

    public Comparison Measure()
    {
        var table = new Comparison($"rvc check on {Solutions.Description}", "Beside", "rvc check");
        _ = AfterEdit(Rebuild);
        var firstRuns = Bench.Repeat(bench.Runs, () => (Rebuild: Rebuild(), Check: FirstCheck(), Deep: FirstCheck("--deep")));
        table.AddTimes("First run, beside a rebuild", firstRuns.ConvertAll(run => (run.Rebuild, run.Check)));
        table.AddTimes("First run with --deep, beside one without", firstRuns.ConvertAll(run => (run.Check, run.Deep)));

        _ = Check();
        table.AddTimes("Nothing changed, beside a build", Bench.Pairs(bench.Runs, Build, () => Check()));
        table.AddTimes("After an edit to one method, beside a build", Bench.Repeat(bench.Runs, () => (AfterEdit(Build), Check())));
        return table;
    }

    private Finished Build() => bench.Build(solution);

    private Finished Rebuild() => bench.Build(solution, "--no-incremental");

    // In the project that all others depend on.
    private Finished AfterEdit(Func<Finished> measure)
    {
        File.WriteAllText(
            Path.Combine(solution, "P0", "Edited.cs"), $"public static class Edited {{ public static int Count() => {++edits}; }}");
        return measure();
    }

    private Finished FirstCheck(params string[] options)
    {
        caches++;
        return Check(options);
    }

    private Finished Check(params string[] options) => Dotnet.Run(
        solution,
        new Launch { Status = Findings, Variables = { ["RVC_CACHE"] = Path.Combine(bench.Folder, $"cache{caches}") } },
        [bench.Tool, "check", .. options]);
}
