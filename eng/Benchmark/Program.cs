using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using ReturnValueChecker.Benchmark;
using ReturnValueChecker.Benchmark.Generating;
using ReturnValueChecker.Benchmark.Measurements;

const int UsualLines = 110_000;
string[] allParts = ["analyzers", "edit", "memory", "solution", "tool", "scale"];

var projects = new Option<FileInfo[]>("--project") { Description = "Also measure the analyzers, an edit and memory on this project." }
    .AcceptExistingOnly();
var skipsGenerated = new Option<bool>("--no-generated") { Description = "Measure only the projects that --project names." };
var framework = new Option<string>("--framework") { Description = "The target framework, for a project that has several." };
var mode = new Option<string>("--mode") { Description = "The mode for the analyzers, an edit and memory.", DefaultValueFactory = _ => "full" }
    .AcceptOnlyFromAmong("check", "full");
var runs = new Option<int>("--runs") { Description = "How many runs a median is of.", DefaultValueFactory = _ => 7 };
var only = new Option<string[]>("--only") { Description = "Measure only these parts.", AllowMultipleArgumentsPerToken = true }
    .AcceptOnlyFromAmong(allParts);
var command = new RootCommand("Measures what ReturnValueChecker costs.") { projects, skipsGenerated, framework, mode, runs, only };
command.SetAction(arguments =>
{
    var clock = Stopwatch.StartNew();
    using var bench = new Bench(Math.Max(1, arguments.GetValue(runs)));
    var sdk = Dotnet.Run(bench.Folder, "--version").Output.Trim();
    Console.WriteLine($"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, .NET SDK {sdk}. --runs {bench.Runs}");

    var subjects = new Lazy<List<CompilerCall>>(() => [.. Subjects(arguments, bench)]);
    var parts = arguments.GetValue(only) is { Length: > 0 } chosen ? chosen : arguments.GetValue(skipsGenerated) ? allParts[..3] : allParts;
    foreach (var table in parts.SelectMany(part => Measure(part, bench, subjects)))
    {
        Console.WriteLine(table);
        Console.Error.WriteLine($"({clock.Elapsed.TotalMinutes:F1} minutes so far)");
    }
});
return command.Parse(args).Invoke();

IEnumerable<CompilerCall> Subjects(ParseResult arguments, Bench bench)
{
    if (!arguments.GetValue(skipsGenerated))
    {
        yield return CompilerCall.Capture(bench, Projects.Write(bench, "Generated", new(UsualLines)), arguments.GetRequiredValue(mode));
    }

    foreach (var project in arguments.GetValue(projects) ?? [])
    {
        yield return CompilerCall.Capture(bench, project.FullName, arguments.GetRequiredValue(mode), arguments.GetValue(framework));
    }
}

static IEnumerable<object> Measure(string part, Bench bench, Lazy<List<CompilerCall>> subjects) => part switch
{
    "analyzers" => subjects.Value.Select(subject => AnalyzerTime.Measure(bench, subject)),
    "edit" => subjects.Value.Select(subject => EditTime.Measure(bench, subject)),
    "memory" => subjects.Value.Select(subject => CompilerMemory.Measure(bench, subject)),
    "solution" => [SolutionCost.Measure(bench)],
    "tool" => [new ToolCost(bench).Measure()],
    _ => [Scaling.Measure(bench)],
};
