using System.CommandLine;
using System.Runtime.InteropServices;
using ReturnValueChecker.Benchmark;
using ReturnValueChecker.Benchmark.Generating;
using ReturnValueChecker.Benchmark.Measurements;

const int UsualLines = 110_000;
string[] allParts = ["analyzers", "edit", "memory", "solution", "scale"];

var project = new Option<FileInfo>("--project") { Description = "Measure the analyzers, an edit and memory on this C# project, not on generated code." }.AcceptExistingOnly();
var framework = new Option<string>("--framework") { Description = "The target framework, for a project that has several." };
var mode = new Option<string>("--mode") { Description = "The mode for the analyzers, an edit and memory.", DefaultValueFactory = _ => "full" }.AcceptOnlyFromAmong("check", "full");
var runs = new Option<int>("--runs") { Description = "How many runs a median is of. The noisiest measures take three times as many.", DefaultValueFactory = _ => 7 };
var only = new Option<string[]>("--only") { Description = "Measure only these parts.", AllowMultipleArgumentsPerToken = true }.AcceptOnlyFromAmong(allParts);
var command = new RootCommand("Measures what ReturnValueChecker costs, and prints Markdown tables.") { project, framework, mode, runs, only };
command.SetAction(arguments =>
{
    var given = arguments.GetValue(project)?.FullName;
    var parts = arguments.GetValue(only) is { Length: > 0 } chosen ? chosen : given is null ? allParts : allParts[..3];
    using var bench = new Bench(Math.Max(1, arguments.GetValue(runs)));
    Console.WriteLine($"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, .NET SDK {Dotnet.Run(bench.Folder, "--version").Output.Trim()}. --runs {bench.Runs}");

    var subject = new Lazy<CompilerCall>(() =>
        CompilerCall.Capture(bench, given ?? Projects.Write(bench, "Large", new(UsualLines)), arguments.GetRequiredValue(mode), arguments.GetValue(framework)));
    foreach (var part in parts)
    {
        Console.WriteLine(part switch
        {
            "analyzers" => AnalyzerTime.Measure(bench, subject.Value),
            "edit" => EditTime.Measure(bench, subject.Value),
            "memory" => CompilerMemory.Measure(bench, subject.Value),
            "solution" => SolutionCost.Measure(bench),
            _ => Scaling.Measure(bench),
        });
    }
});
return command.Parse(args).Invoke();
