using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>Each finding in the compiler's format, which editors and CI systems link to its file; then the summary.</summary>
internal static class TerminalReport
{
    // Fewer than this are easy to scroll through.
    private const int MostShownWhole = 99;

    private const int FewestShown = 5, LinesPerFinding = 5, LinesOfSummary = 10;

    public static void Write(CheckResult result, Terminal terminal)
    {
        var all = result.Findings.Count;
        var shown = terminal.Height is { } height && all > MostShownWhole
            ? Math.Clamp((height - LinesOfSummary) / LinesPerFinding, FewestShown, all)
            : all;
        var needsHeadings = result.Findings.Any(finding => finding.Evidence != Evidence.Rule);
        foreach (var group in FindingGroup.Of(result.Findings.Take(shown)))
        {
            if (needsHeadings)
            {
                WriteHeading(group, terminal);
            }

            group.Findings.ForEach(finding => WriteFinding(finding, terminal));
        }

        WriteTable(["Findings", "Rule"], result.CountBy(finding => $"{finding.Rule}  {Rules.Of(finding.Rule).Title}"), terminal);
        if (shown < all)
        {
            terminal.Line($"These are the likeliest {shown} of {Summary.Number(all)}. To see all, add --html FILE, or send the output to a pager or a file.");
        }
        else
        {
            WriteTable(["Findings", "Callee"], [.. Summary.Top(result.CountBy(finding => finding.Callee), Summary.MostCallees)], terminal);
        }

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

    private static void WriteHeading(FindingGroup group, Terminal terminal)
    {
        terminal.Line($"== {group.Title}", Styles.Strong);
        if (group.Command.Length > 0)
        {
            terminal.Line($"   {FindingGroup.CommandAdvice} {group.Command}", Styles.Faint);
        }

        terminal.Line();
    }

    private static void WriteFinding(Finding finding, Terminal terminal)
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

    private static void WriteSource(SourceLine line, Terminal terminal)
    {
        var (before, marked) = (line.Before.TrimStart().Replace('\t', ' '), line.Marked.Replace('\t', ' '));
        var gutter = $"{line.Number,6} | ";
        terminal.Line((gutter, Styles.Faint), (before + marked + line.After, null));
        if (marked.Length > 0)
        {
            terminal.Line(
                ("| ".PadLeft(gutter.Length), Styles.Faint),
                (new string(' ', before.GetCellWidth()) + new string('^', Math.Max(1, marked.GetCellWidth())), Styles.Warning));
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
