using System.CommandLine;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;
using ReturnValueChecker.Tool.Reports;

namespace ReturnValueChecker.Tool.Checking;

internal sealed class CheckCommand : Command
{
    private readonly Terminal processTerminal;
    private readonly BuildOptions build;
    private readonly ReportOptions reports;
    private readonly RuleOptions rules;

    private readonly Option<bool> deep = new("--deep")
    {
        Description = "Also reads each callee, and reports the calls that provably do nothing (RVC0009).",
    };
    private readonly Option<bool> keepGoing = new("--keep-going")
    {
        Description = "Counts partial results as results: writes the reports, and exits as the findings say.",
    };
    private readonly Option<string> since = new("--since")
    {
        Description = "Only findings on lines that differ from the merge base with this branch or commit.",
        HelpName = "ref",
    };

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Lists the results that the code drops. Exits with 0 for no findings, 1 for findings, and 2 if it could not check everything.")
    {
        processTerminal = terminal;
        rules = new(this);
        Add(deep);
        Add(keepGoing);
        Add(since);
        reports = new(this);
        build = new(this);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var files = reports.Files(parsed);
        var terminal = files.Exists(file => file.Path == ReportFile.StandardOutput)
            ? processTerminal.WithoutStandardOutput()
            : processTerminal;
        var request = rules.Apply(parsed, build.Request(parsed)) with
        {
            AcceptsAnySdk = parsed.GetValue(keepGoing),
            OwnOutputs = files.ConvertAll(file => file.Path),
        };

        var result = await Check(parsed, request, terminal, cancellation);
        TerminalReport.Write(result, terminal);
        if (!result.Projects.Any(project => project.Mode != Mode.Disable))
        {
            throw new ToolException("No project could be checked, so there is no result. Mend what is named above.");
        }

        if (!result.IsComplete && !parsed.GetValue(keepGoing))
        {
            var consequence = files.Count > 0 ? ", so no report is written" : "";
            throw new ToolException($"The results are incomplete{consequence}. Mend what is named above, or accept them with --keep-going.");
        }

        files.ForEach(file => file.Write(result, terminal));
        return result.Findings.Count > 0 ? ExitCodes.Findings : ExitCodes.Success;
    }

    private async Task<CheckResult> Check(ParseResult parsed, BuildRequest request, Terminal terminal, CancellationToken cancellation)
    {
        // Before the check, which can take minutes.
        var reference = parsed.GetValue(since);
        var changes = reference is null ? null : await ChangedLines.Since(reference, request.Target.Folder, cancellation);
        var result = await terminal.Progress($"Checking {request.Target.Name}", async progress =>
        {
            await using var rehearsal = new Rehearsal();
            using var solution = await LoadedSolution.Load(request, progress, cancellation, beforeMSBuild: rehearsal.Start);
            return await new Checker(solution, parsed.GetValue(deep)).Check(request.Target, progress, cancellation);
        });
        return changes is null ? result : result.Only(finding => changes.Include(finding.Place), reference!);
    }
}
