using System.Runtime.InteropServices;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;
using ReturnValueChecker.Tool.Reports;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>
/// Checks a sample while the tool waits for MSBuild. The first check in a process spends seconds on loading and compiling the
/// compiler's code and ours, whatever it checks, and that is then behind it when the real projects arrive.
/// </summary>
internal sealed class Rehearsal : IAsyncDisposable
{
    private static readonly string Sample = Path.Combine(AppContext.BaseDirectory, "rehearsal", "Sample.cs");
    private static readonly string[] Libraries = ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq"];

    private Task running = Task.CompletedTask;

    public static async Task<CheckResult> Run()
    {
        var target = new BuildTarget([Sample], Path.GetDirectoryName(Sample)!);
        using var folders = new WorkFolders(new(target), cacheRoot: null);
        var solution = new LoadedSolution(new([CallFor(folders)], [], []), folders);
        var result = await new Checker(solution, isDeep: false).Check(target, _ => { }, CancellationToken.None);
        TerminalReport.Write(result, new Terminal(TextWriter.Null, TextWriter.Null));
        return result;
    }

    public void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            running = Task.Run(Run);
        }
    }

    /// <summary>Waits until its temporary folder is gone. A failure has only cost time.</summary>
    public async ValueTask DisposeAsync() => await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private static CompilerCall CallFor(WorkFolders folders)
    {
        var facts = Path.Combine(Directory.CreateDirectory(folders.Outputs).FullName, "Sample" + FactsFormat.FileSuffix);
        File.WriteAllText(facts, FactsFormat.Write(PlatformFacts()));
        var runtime = RuntimeEnvironment.GetRuntimeDirectory();
        return new(new()
        {
            ["project"] = [Path.ChangeExtension(Sample, ".csproj")],
            ["output"] = [Path.Combine(folders.Outputs, "Sample.dll")],
            ["mode"] = [Mode.Full.Name()],
            ["argument"] =
            [
                "/target:library", "/nostdlib+", "/nullable:enable", "/deterministic+", $"\"{Sample}\"", $"/additionalfile:\"{facts}\"",
                .. Libraries.Select(name => $"/reference:\"{Path.Combine(runtime, name)}.dll\""),
                .. BundledSdk.Analyzers.Select(file => $"/analyzer:\"{file}\""),
            ],
        });
    }

    private static Facts PlatformFacts()
    {
        var facts = new Facts { Mode = Mode.Full };
        facts.Models.AddRange(BundledSdk.ReadModels().Where(model => model.Packages.Count == 0));
        return facts;
    }
}
