using ReturnValueChecker.Tasks.Logging;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Runs MSBuild on the repository with the hooks, which send every output to <paramref name="folders"/>.</summary>
internal sealed class MSBuildRunner(BuildRequest request, WorkFolders folders, RootProjects projects, Action<string> progress)
{
    private const string StepMark = "rvc-step:";

    // By name, since the type cannot load without MSBuild.
    private const string LoggerType = "ReturnValueChecker.Tasks.Logging." + nameof(ImportLogger);
    private const int LastLinesShown = 20;

    // Each node spends seconds on starting, and the tool has a use for one core meanwhile.
    private static readonly int Nodes = Math.Max(1, Environment.ProcessorCount - 1);

    private readonly Injection injection = Inject(request, folders, projects.Solution);

    // Its global.json chooses the SDK.
    private string workingFolder = request.Target.Folder;

    public string TraversalFile => Path.Combine(folders.Journal.Folder, "all.proj");

    /// <summary>Set when the SDK that global.json pins had to be passed over.</summary>
    public string? SdkNote { get; private set; }

    /// <summary>Runs the traversal project, and returns its warnings and errors.</summary>
    public async Task<List<BuildMessage>> Run(bool restores, IReadOnlyList<string> switches, CancellationToken cancellation)
    {
        var result =
            await Dotnet.Run([.. Command(restores), .. Arguments(), .. switches], workingFolder, ReportStep, cancellation, Variables());
        if (SdkNote is null && PinnedSdk.Fault(result, workingFolder) is { } fault)
        {
            SdkNote = request.AcceptsAnySdk
                ? $"{fault} The newest installed one is used instead."
                : throw new ToolException($"{fault} Install it, or let 'rvc check --keep-going' use the newest installed one.");
            workingFolder = Path.GetPathRoot(folders.Outputs)!;
            return await Run(restores, switches, cancellation);
        }

        var messages = result.Lines.Select(BuildMessage.Parse).OfType<BuildMessage>().Distinct().ToList();
        return result.ExitCode == 0 || messages.Exists(message => message.IsError)
            ? messages
            : throw new ToolException(
                "MSBuild failed without an error, so there is no result. Check that 'dotnet build' runs.",
                result.Lines.TakeLast(LastLinesShown));
    }

    private static Injection Inject(BuildRequest request, WorkFolders folders, string? solution)
    {
        var injection = new Injection(Path.Combine(folders.Journal.Folder, "extensions"));
        injection.Import(ImportPoint.BeforeProps, "Restore.props");
        injection.Import(ImportPoint.BeforeProps, "LeaveOut.props");
        injection.Import(ImportPoint.BeforeProps, "Describe.props");
        injection.Import(ImportPoint.BeforeTargets, "Isolate.targets");
        injection.Import(ImportPoint.AfterCSharpTargets, "Compile.targets");
        injection.Set("_RvcJournal", folders.Journal.Folder);
        injection.Set("_RvcOutputs", folders.Outputs);
        injection.Set("_RvcRestoreFolder", folders.Restore);
        injection.Set("_RvcRestores", $"{request.Restores}");
        injection.Set("_RvcFramework", request.Framework ?? "");
        injection.Set("_RvcStopsAtReferences", $"{request.StopsAtReferences}");
        if (!request.StopsAtReferences)
        {
            injection.Set("_RvcBringsSdk", "true");
            injection.Set("_ReturnValueSdkFolder", BundledSdk.Folder + Path.DirectorySeparatorChar);
        }

        if (solution is not null)
        {
            injection.Set("SolutionPath", solution);
            injection.Set("SolutionDir", Path.GetDirectoryName(solution) + Path.DirectorySeparatorChar);
            injection.Set("SolutionName", Path.GetFileNameWithoutExtension(solution));
            injection.Set("SolutionFileName", Path.GetFileName(solution));
            injection.Set("SolutionExt", Path.GetExtension(solution));
        }

        return injection;
    }

    // A file-based app takes no logger, so its imports stay unknown.
    private string[] Command(bool restores) => request.Target.IsFileBasedApp
        ? ["build", request.Target.Files[0], .. restores ? Array.Empty<string>() : ["--no-restore"]]
        :
        [
            "msbuild", TraversalFile, $"-restore:{restores}", $"-maxCpuCount:{Nodes}", "-noAutoResponse",
            "-nologo", "-nodeReuse:false", "-consoleLoggerParameters:NoSummary;ForceNoAlign;DisableConsoleColor",
            $"-logger:{LoggerType},\"{BundledSdk.Tasks}\"",
        ];

    // Ours come last, since the last value of a property wins.
    private IEnumerable<string> Arguments() =>
        ["-target:_RvcDescribeRoot", "-verbosity:minimal", .. request.Properties, .. injection.Arguments, "@" + Injection.Hook("Switches.rsp")];

    private Dictionary<string, string> Variables() => new()
    {
        ["DOTNET_CLI_UI_LANGUAGE"] = "en",

        // Profiling and early recompiling cost a short-lived MSBuild more time than they save. The runtime reads hexadecimal.
        ["DOTNET_TieredPGO"] = "0",
        ["DOTNET_TC_CallCountingDelayMs"] = "0x200",
        ["MSBUILDLOGIMPORTS"] = "1",
        [ImportLogger.FileVariable] = folders.Journal.ImportsFile,
    };

    private void ReportStep(string line)
    {
        if (line.Split(StepMark) is [_, var step])
        {
            progress($"Read {step}");
        }
    }
}
