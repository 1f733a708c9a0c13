using System.CommandLine;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

internal sealed class AnnotateCommand : Command
{
    private readonly Terminal terminal;
    private readonly BuildOptions build;
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Prints the diff, and changes no source file." };
    private readonly Option<string[]> mark = new("--mark") { Description = "Also marks this candidate. Repeat it for more.", HelpName = "Type.Method" };
    private readonly Option<bool> markCandidates = new("--mark-candidates") { Description = "Also marks every method whose callers nearly always drop the result." };
    private readonly Option<bool> discardRemaining = new("--discard-remaining") { Description = "Writes '_ =' at every finding that is left. A baseline hides less." };
    private readonly Option<bool> noRestore = new("--no-restore") { Description = "Uses the packages that are already restored." };

    public AnnotateCommand(Terminal terminal)
        : base("annotate", "Marks the methods that only ever hand back 'this' or an argument as [IgnorableReturnValue], ready for full mode.")
    {
        this.terminal = terminal;
        foreach (var option in new Option[] { dryRun, mark, markCandidates, discardRemaining, noRestore })
        {
            Add(option);
        }

        build = new(this);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var target = build.Target(parsed);
        var properties = build.Arguments(parsed);
        using var workspace = FullMode.CreateWorkspace(properties);
        var solution = await terminal.Progress($"Loading {target.Name}", async _ =>
        {
            await (parsed.GetValue(noRestore) ? Task.CompletedTask : FullMode.Restore(target, properties, cancellation));
            return await FullMode.Load(workspace, target, cancellation);
        });
        foreach (var failure in FullMode.Failures(workspace))
        {
            terminal.Warning(Prose.OneLine(failure));
        }

        RequirePackage(solution);
        var request = new AnnotateRequest(parsed.GetValue(markCandidates), parsed.GetValue(mark) ?? [], parsed.GetValue(discardRemaining));
        var annotation = await terminal.Progress("Analysing", onStep => new Annotator(solution, onStep, cancellation).Plan(request));
        foreach (var broken in annotation.Before.Where(project => project.Errors.Count > 0))
        {
            terminal.Warning($"{broken.Project.Name} does not compile, so its findings may be incomplete: {broken.Errors[0]}");
        }

        if (parsed.GetValue(dryRun))
        {
            AnnotationReport.WriteDiff(annotation, terminal);
        }
        else
        {
            cancellation.ThrowIfCancellationRequested();
            Write(annotation.Edits);
        }

        AnnotationReport.WriteSummary(annotation, parsed.GetValue(dryRun), terminal);
        return ExitCodes.Success;
    }

    private void RequirePackage(Solution solution)
    {
        var projects = solution.Projects.ToList();
        var lacking = projects.FindAll(project => FullMode.FactsFile(project) is null);
        foreach (var file in lacking.Select(project => Paths.ForDisplay(project.FilePath!)).Distinct())
        {
            terminal.Warning($"{file} lacks the package, so it is left as it is. Add it with: dotnet add \"{file}\" package ReturnValueChecker.Sdk");
        }

        if (lacking.Count == projects.Count)
        {
            throw new ToolException("No C# project has the package ReturnValueChecker.Sdk, which declares the attribute. Add it to each project, or to all in Directory.Build.props.");
        }
    }

    // Whatever can be found wrong with a file is found before the first one is written.
    private static void Write(List<FileEdit> edits)
    {
        if (edits.Find(edit => new FileInfo(edit.Path).IsReadOnly) is { } locked)
        {
            throw new ToolException($"{Prose.Quote(locked.Path)} is read-only, so nothing was written. Make it writable.");
        }

        foreach (var (file, bytes) in edits.ConvertAll(edit => (edit.Path, edit.Apply(File.ReadAllBytes(edit.Path)))))
        {
            AtomicFile.Write(file, bytes);
        }
    }
}
