using System.CommandLine;
using System.Text;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Reports;

namespace ReturnValueChecker.Tool.Checking;

internal sealed class CheckCommand : Command
{
    private readonly Terminal terminal;
    private readonly BuildOptions build;

    private readonly Option<Mode?> mode = new("--mode")
    {
        Description = "The mode of every project. By default each keeps its own, which is check unless it says otherwise.",
        HelpName = "check|full",
        CustomParser = result =>
        {
            var chosen = Modes.Parse(result.Tokens[0].Value);
            if (chosen is null or Mode.Disable)
            {
                result.AddError($"--mode has the invalid value {Prose.Quote(result.Tokens[0].Value)}. Set it to check or full.");
            }

            return chosen;
        },
    };

    private readonly (Option<string> Option, Func<CheckResult, string> Render)[] formats =
    [
        (new("--sarif") { Description = "Writes SARIF 2.1.0, for code scanning.", HelpName = "file" }, SarifReport.Render),
        (new("--html") { Description = "Writes one self-contained page.", HelpName = "file" }, HtmlReport.Render),
        (new("--markdown") { Description = "Writes Markdown, for a job summary.", HelpName = "file" }, MarkdownReport.Render),
    ];

    public CheckCommand(Terminal terminal)
        : base("check", "Builds the code and lists the results that it drops. Exits with 0 for no findings, 1 for findings, and 2 if it could not check.")
    {
        this.terminal = terminal;
        Add(mode);
        foreach (var (option, _) in formats)
        {
            Add(option);
        }

        build = new(this);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var target = build.Target(parsed);
        var reports = formats.Where(format => parsed.GetValue(format.Option) is not null).Select(format => (File: ReportFile(format.Option, parsed), format.Render)).ToList();
        if (reports.CountBy(report => report.File).FirstOrDefault(file => file.Value > 1).Key is { } shared)
        {
            throw new ToolException($"Two reports would be written to {Prose.Quote(shared)}. Give each its own file.");
        }

        var result = await Checker.Check(target, parsed.GetValue(mode), build.Arguments(parsed), terminal, cancellation);
        TerminalReport.Write(result, terminal);
        foreach (var (file, render) in reports)
        {
            // In place, since a job summary or a pipe cannot be replaced.
            _ = Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            await File.WriteAllBytesAsync(file, Encoding.UTF8.GetBytes(render(result)), CancellationToken.None);
            terminal.Line($"Wrote {Paths.ForDisplay(file)}", Styles.Faint);
        }

        return result.Findings.Count > 0 ? ExitCodes.Findings : ExitCodes.Success;
    }

    // Before the build, which can take minutes.
    private static string ReportFile(Option<string> option, ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(option);
        if (path.Trim().Length == 0 || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            throw new ToolException($"{option.Name} {Prose.Quote(path)} names no file. Give it the name of the file to write.");
        }

        // As in 'rvc check --sarif App.csproj', where the report's name was forgotten.
        return BuildTarget.IsSolution(path) || Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".CS"
            ? throw new ToolException($"{option.Name} would overwrite {Prose.Quote(path)}. Give it the name of the report to write.")
            : Path.GetFullPath(path);
    }
}
