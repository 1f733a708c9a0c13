using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>Each finding in the compiler's format, which editors and CI systems link to its file; then the summary.</summary>
internal static class TerminalReport
{
    public static void Write(CheckResult result, Terminal terminal)
    {
        foreach (var finding in result.Findings)
        {
            var place = finding.Place;
            terminal.Line(
                (Paths.ForDisplay(place.File) + (place.Line > 0 ? $"({place.Line},{place.Column})" : ""), Styles.Strong),
                (": ", null),
                ($"warning {finding.Rule}", Styles.Warning),
                ($": {finding.Message}", null));
            if (finding.Excerpt.Lines.FirstOrDefault(line => line.Number == place.Line) is { } line)
            {
                WriteSource(line, terminal);
            }

            terminal.Line();
        }

        WriteTable(["Findings", "Rule"], result.CountBy(finding => $"{finding.Rule}  {Rules.Of(finding.Rule).Title}"), terminal);
        WriteTable(["Findings", "Callee"], [.. Summary.Top(result.CountBy(finding => finding.Callee), Summary.MostCallees)], terminal);
        foreach (var note in result.Notes)
        {
            terminal.Warning(note);
        }

        foreach (var omission in result.Omissions)
        {
            terminal.Warning($"{omission}", omission.Errors);
        }

        terminal.Line(Summary.Headline(result), result is { Findings: [], IsComplete: true } ? Styles.Good : Styles.Strong);
    }

    private static void WriteSource(SourceLine line, Terminal terminal)
    {
        var (before, marked) = (line.Before.TrimStart().Replace('\t', ' '), line.Marked.Replace('\t', ' '));
        var gutter = $"{line.Number,6} | ";
        terminal.Line((gutter, Styles.Faint), (before + marked + line.After, null));
        if (marked.Length > 0)
        {
            terminal.Line(("| ".PadLeft(gutter.Length), Styles.Faint), (new string(' ', before.GetCellWidth()) + new string('^', Math.Max(1, marked.GetCellWidth())), Styles.Warning));
        }
    }

    private static void WriteTable(string[] headings, List<(string Key, int Count)> tally, Terminal terminal)
    {
        if (tally.Count > 0)
        {
            terminal.Table(headings, tally.Select(row => new[] { Summary.Number(row.Count), row.Key }));
            terminal.Line();
        }
    }
}
