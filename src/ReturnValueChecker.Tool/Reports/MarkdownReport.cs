using System.Text;
using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>A job summary. Users' text is either inside code or escaped.</summary>
internal static partial class MarkdownReport
{
    // GitHub refuses a summary of over 1 MiB, and a character takes up to three bytes.
    private const int MostCharacters = 300_000;
    private const int MostOmissions = 20;

    // What could start emphasis, code, a link, HTML, a formula or an emoji.
    private const string Special = @"[\\`*_\[\]<>&~|$#@]|:(?=\S)|(?<=www)\.";

    public static string Render(CheckResult result)
    {
        var text = new StringBuilder();
        Paragraph($"## ReturnValueChecker: {Code(result.Name)}");
        Paragraph(Escaped(Summary.Headline(result)));
        foreach (var omission in result.Omissions.Take(MostOmissions))
        {
            Paragraph($"> {Message($"{omission}")}");
        }

        Table("Rule", result.CountBy(finding => finding.Rule), code => $"{code} {Rules.Of(code).Title}");
        Table("Project", result.CountBy(finding => finding.ProjectName), Cell);
        Table("Callee", result.CountBy(finding => finding.Callee), Cell);

        var listed = 0;
        foreach (var group in FindingGroup.Of(result.Findings).TakeWhile(_ => text.Length < MostCharacters))
        {
            Paragraph(group.Callee.Length > 0 ? $"### {Code(group.Callee)}: {group.Reason}" : $"### {group.Reason}");
            if (group.Command.Length > 0)
            {
                Paragraph($"{FindingGroup.CommandAdvice} {Code(group.Command)}");
            }

            foreach (var finding in group.Findings.TakeWhile(_ => text.Length < MostCharacters))
            {
                listed++;
                Paragraph(Describe(finding, result.PathOf(finding)));
            }
        }

        if (listed < result.Findings.Count)
        {
            Paragraph($"This summary has no room for the other {Summary.Count(result.Findings.Count - listed, "finding")}. `--html` lists them all.");
        }

        return text.ToString().TrimEnd() + "\n";

        void Paragraph(string markdown) => _ = text.Append(markdown).Append("\n\n");

        void Table(string heading, List<(string Key, int Count)> tally, Func<string, string> cell)
        {
            if (tally.Count > 0)
            {
                var rows = Summary.Top(tally, Summary.MostCallees).Select(row => $"| {Summary.Number(row.Count)} | {cell(row.Key)} |");
                Paragraph(string.Join('\n', [$"| Findings | {heading} |", "|--:|---|", .. rows]));
            }
        }
    }

    private static string Describe(Finding finding, string path)
    {
        var heading =
            $"**{finding.Rule}** {Code(finding.Place.Line > 0 ? $"{path}:{finding.Place.Line}" : path)}: {Message(finding.Message)}";
        var lines = finding.Excerpt.Lines.Where(line => line.Marked.Length > 0).Select(line => line.Before + line.Marked + line.After)
            .ToList();
        if (lines is not [var first, ..])
        {
            return heading;
        }

        var margin = first[..^first.TrimStart().Length];
        var code = string.Join('\n', lines.Select(line => line.StartsWith(margin, StringComparison.Ordinal) ? line[margin.Length..] : line));
        return $"{heading}\n\n{Fence(code, 3)}csharp\n{code}\n{Fence(code, 3)}";
    }

    private static string Escaped(string text) => Punctuation().Replace(Prose.OneLine(text), @"\$0");

    /// <summary>What a message quotes is code, and the rest is escaped.</summary>
    private static string Message(string message) =>
        QuoteOrPunctuation()
            .Replace(
                Prose.OneLine(message),
                match => match.Groups["quoted"] is { Success: true } quoted ? Code(quoted.Value) : @"\" + match.Value);

    private static string Cell(string text) => Code(text).Replace("|", @"\|", StringComparison.Ordinal);

    private static string Code(string text)
    {
        var line = Prose.OneLine(text);
        var padding = line.Length == 0 || line.Contains('`', StringComparison.Ordinal) ? " " : "";
        return $"{Fence(line, 1)}{padding}{line}{padding}{Fence(line, 1)}";
    }

    private static string Fence(string code, int shortest) =>
        new('`', Backticks().Matches(code).Select(run => run.Length + 1).Append(shortest).Max());

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();

    [GeneratedRegex(Special)]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"(?<=^|\s)'(?<quoted>[^']+)'(?!\w)|" + Special)]
    private static partial Regex QuoteOrPunctuation();
}
