using System.CommandLine;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Reports;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>The part of a command line that asks for reports.</summary>
internal sealed class ReportOptions
{
    private readonly (Option<string> Option, Func<CheckResult, string> Render)[] formats =
    [
        (new("--sarif") { Description = "Writes SARIF 2.1.0, for code scanning. '-' is standard output.", HelpName = "file" }, SarifReport.Render),
        (new("--html") { Description = "Writes one self-contained page.", HelpName = "file" }, HtmlReport.Render),
        (new("--markdown") { Description = "Writes Markdown, for a job summary.", HelpName = "file" }, MarkdownReport.Render),
    ];

    public ReportOptions(Command command)
    {
        foreach (var (option, _) in formats)
        {
            command.Add(option);
        }
    }

    /// <summary>Refuses a wrong name before the check, which can take minutes.</summary>
    public List<ReportFile> Files(ParseResult parsed)
    {
        var files = formats.Where(format => parsed.GetValue(format.Option) is not null)
            .Select(format => new ReportFile(PathOf(format.Option, parsed), format.Render))
            .ToList();
        return files.CountBy(file => file.Path).FirstOrDefault(same => same.Value > 1).Key is { } shared
            ? throw new ToolException($"Two reports would be written to {Prose.Quote(shared)}. Give each its own file.")
            : files;
    }

    private static string PathOf(Option<string> option, ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(option);
        if (path == ReportFile.StandardOutput)
        {
            return path;
        }

        var isForgotten = path.Trim().Length == 0 || path.StartsWith("--", StringComparison.Ordinal);
        if (isForgotten || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            throw new ToolException($"{option.Name} {Prose.Quote(path)} names no file. Give it the name of the file to write.");
        }

        // As in 'rvc check --sarif App.csproj', where the report's name was forgotten.
        return BuildTarget.IsSolution(path) || Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".CS"
            ? throw new ToolException($"{option.Name} would overwrite {Prose.Quote(path)}. Give it the name of the report to write.")
            : Path.GetFullPath(path);
    }
}
