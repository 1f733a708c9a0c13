using System.Globalization;
using DiffPlex.Renderer;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Annotating;

internal static class AnnotationReport
{
    public static void WriteDiff(Annotation annotation, Terminal terminal)
    {
        foreach (var edit in annotation.Edits)
        {
            var path = Path.GetRelativePath(".", edit.Path).Replace(Path.DirectorySeparatorChar, '/');
            var diff = UnidiffRenderer.GenerateUnidiff(edit.Before.ToString(), edit.After.ToString(), $"a/{path}", $"b/{path}", ignoreWhitespace: false);
            foreach (var line in diff.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'))
            {
                terminal.Line(line, line is ['+', ..] ? Styles.Good : line is ['-', ..] ? Styles.Error : line is ['@', ..] ? Styles.Faint : Style.Plain);
            }
        }
    }

    public static void WriteSummary(Annotation annotation, bool isDryRun, Terminal terminal)
    {
        var written = isDryRun ? [] : annotation.Edits;
        WriteTable(["Dropped", "Calls", isDryRun ? "Would be marked" : "Marked", "At"], annotation.Marked.ConvertAll(Cells), terminal);
        WriteTable(
            ["Dropped", "Calls", "Candidate", "At", "Why"],
            annotation.Candidates.ConvertAll<string[]>(method => [.. Cells(method), method.Doubt ?? "Callers nearly always drop the result"]),
            terminal);
        if (annotation.Candidates.Count > 0)
        {
            terminal.Line($"Where it is harmless to drop the result, mark the candidate: rvc annotate --mark {annotation.Candidates[0].Name}", Styles.Faint);
        }

        var after = annotation.After.ToLookup(project => project.Project.FilePath);
        var rows = annotation.Before.Where(project => project.HasPackage).GroupBy(project => project.Project.FilePath)
            .Select(project => Row(project.First().Name, project, after[project.Key]))
            .OrderBy(row => row[0], StringComparer.OrdinalIgnoreCase)
            .ToList();
        terminal.Line();
        terminal.Table(["Findings in full mode", "Before", "After"], rows.Count > 1 ? [.. rows, Row("Total", annotation.Before, annotation.After)] : rows);
        terminal.Line();
        var work = $"{Count(annotation.Marked.Count, "mark")}{(annotation.Discards > 0 ? $" and {Count(annotation.Discards, "discard")}" : "")} in {Count(annotation.Edits.Count, "file")}";
        terminal.Line(annotation.Edits.Count == 0 ? "Nothing to change." : isDryRun ? $"Would write {work}. Nothing was changed." : $"Wrote {work}.", Styles.Strong);

        string[] Cells(MarkableMethod method) =>
            [Number(method.Drops), Number(method.Calls), method.Name, $"{Paths.ForDisplay(method.File)}({method.LineAfter(written)})"];
    }

    private static void WriteTable(string[] headings, List<string[]> rows, Terminal terminal)
    {
        if (rows.Count > 0)
        {
            terminal.Line();
            terminal.Table(headings, rows);
        }
    }

    private static string[] Row(string name, IEnumerable<ProjectSurvey> before, IEnumerable<ProjectSurvey> after) => [name, Number(Annotator.Places(before)), Number(Annotator.Places(after))];

    private static string Number(int count) => count.ToString(CultureInfo.InvariantCulture);

    private static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";
}
