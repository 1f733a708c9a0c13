using System.CommandLine;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

internal sealed class AnnotateCommand : Command
{
    private readonly Terminal terminal;
    private readonly BuildOptions build;
    private readonly Option<bool> dryRun =
        new("--dry-run") { Description = "Prints the diff, and changes no source file. It works before the package is installed." };
    private readonly Option<string[]> mark =
        new("--mark") { Description = "Also marks this candidate, or method with a finding. Repeat it for more.", HelpName = "Type.Method" };
    private readonly Option<bool> markCandidates = new("--mark-candidates") { Description = "Also marks every candidate. Read the list first." };
    private readonly Option<bool> discardRemaining =
        new("--discard-remaining") { Description = "Writes '_ =' at every finding that is left. A baseline hides less." };

    public AnnotateCommand(Terminal terminal)
        : base("annotate", "Marks the methods that only ever hand back 'this' or an argument as [IgnorableReturnValue], ready for full mode.")
    {
        this.terminal = terminal;
        foreach (var option in new Option[] { dryRun, mark, markCandidates, discardRemaining })
        {
            Add(option);
        }

        build = new(this);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = new AnnotateRequest(parsed.GetValue(markCandidates), parsed.GetValue(mark) ?? [], parsed.GetValue(discardRemaining));
        var annotation = await AnnotateStep.Plan(build.Request(parsed), request, assumesPackage: parsed.GetValue(dryRun), terminal, cancellation);
        if (parsed.GetValue(dryRun))
        {
            AnnotationReport.WriteDiff(annotation, terminal);
        }
        else
        {
            cancellation.ThrowIfCancellationRequested();
            AnnotateStep.Write(annotation.Edits);
        }

        AnnotationReport.WriteSummary(annotation, parsed.GetValue(dryRun), terminal);
        return ExitCodes.Success;
    }
}
