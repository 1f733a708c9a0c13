using System.Security.Cryptography;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>
/// The repository's real build, with its outputs in scratch folders that last as long as this object. So everything compiles,
/// however warm the repository is, and the next ordinary build finds its own files untouched. The files in hooks/ do the MSBuild side.
/// </summary>
internal sealed class IsolatedBuild : IDisposable
{
    private const int LastLinesShown = 20;

    private readonly string scratch = "rvc-" + RandomNumberGenerator.GetHexString(6, lowercase: true);
    private readonly Injection injection;
    private readonly Terminal terminal;

    public IsolatedBuild(Injection injection, Terminal terminal)
    {
        (this.injection, this.terminal) = (injection, terminal);
        Import(ImportPoint.Props, "Restore.props");
        Import(ImportPoint.BeforeTargets, "Isolate.targets");
        Import(ImportPoint.AfterCSharpTargets, "Compile.targets");
        Set("_RvcScratch", scratch);
        Set("_RvcJournal", injection.Folder);
        Set("ReturnValueCheckerUpdateBaseline", "false");
        Set("GeneratePackageOnBuild", "false");
        Set("DeployOnBuild", "false");

        // A static graph's restore runs no targets, and so would not spare the lock files.
        Set("RestoreUseStaticGraphEvaluation", "false");
    }

    public void Set(string property, string value) => injection.Set(property, value);

    public void Import(ImportPoint point, string hook) => injection.Import(point, Path.Combine(AppContext.BaseDirectory, "hooks", hook));

    /// <summary>The entries with the given extension that the hooks have written.</summary>
    public List<JournalEntry> Journal(string extension) => [.. Directory.EnumerateFiles(injection.Folder, "*" + extension).Select(file => new JournalEntry(file))];

    /// <summary>The path as an ordinary build would have it.</summary>
    public string WithoutScratch(string text) => text.Replace(scratch + "/", "", StringComparison.Ordinal).Replace(scratch + "\\", "", StringComparison.Ordinal);

    /// <summary>Restores and builds, and returns the warnings.</summary>
    /// <exception cref="ToolException">The build failed.</exception>
    public async Task<List<BuildMessage>> Run(BuildTarget target, IReadOnlyList<string> arguments, Action<string> progress, CancellationToken cancellation)
    {
        var warnings = new List<BuildMessage>();
        var steps = new HashSet<string>();
        foreach (var file in target.Files)
        {
            // Ours come last, since the last value of a property wins.
            var result = await Dotnet.Run(
                ["build", file, .. arguments, .. injection.Arguments, "-verbosity:minimal", "-nodeReuse:false", "-terminalLogger:off", "-consoleLoggerParameters:NoSummary;ForceNoAlign;DisableConsoleColor"],
                Path.GetDirectoryName(file)!,
                ReportStep,
                cancellation);
            var messages = result.Lines.Select(WithoutScratch).Select(BuildMessage.Parse).OfType<BuildMessage>().ToList();
            var errors = messages.FindAll(message => message.IsError);
            if (result.ExitCode != 0 || errors.Count > 0)
            {
                throw new ToolException(
                    $"{Prose.Quote(Paths.ForDisplay(file))} does not build, so there is no result. Mend the errors above.",
                    errors.Count > 0 ? errors.Select(error => error.ToString()).Distinct() : result.Lines.TakeLast(LastLinesShown));
            }

            warnings.AddRange(messages);
        }

        return warnings;

        void ReportStep(string line)
        {
            if (line.Split(scratch + ":") is [_, var step] && steps.Add(step))
            {
                progress(step);
            }
        }
    }

    public void Dispose()
    {
        foreach (var loan in Listed(".loans"))
        {
            Remove(loan, File.Delete);
        }

        foreach (var folder in Listed(".folders").Select(ScratchFolderOf).OfType<string>().Distinct())
        {
            Remove(folder, path => Directory.Delete(path, recursive: true));
        }

        injection.Dispose();
    }

    // A stopped build can leave half a line, which must not name some other file.
    private IEnumerable<string> Listed(string extension) =>
        Directory.EnumerateFiles(injection.Folder, "*" + extension)
            .SelectMany(file => File.ReadAllText(file).Split(Environment.NewLine).SkipLast(1))
            .Where(Path.IsPathRooted)
            .Select(Path.GetFullPath);

    /// <summary>Nothing but a folder with this build's own name is ever deleted whole.</summary>
    private string? ScratchFolderOf(string? path) => path is null || Path.GetFileName(path) == scratch ? path : ScratchFolderOf(Path.GetDirectoryName(path));

    private void Remove(string path, Action<string> delete)
    {
        try
        {
            if (Path.Exists(path))
            {
                delete(path);
                for (var parent = Directory.GetParent(path); parent is { LinkTarget: null } && !parent.EnumerateFileSystemInfos().Any(); parent = parent.Parent)
                {
                    parent.Delete();
                }
            }
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            terminal.Warning($"{Prose.Quote(path)} is left over from this run: {Prose.Sentence(exception.Message)}It can be deleted.");
        }
    }
}
