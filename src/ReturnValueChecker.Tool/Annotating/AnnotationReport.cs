using System.Globalization;
using DiffPlex.Renderer;
using ReturnValueChecker.Tool.Cli;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Annotating;

internal static class AnnotationReport
{
    public static void WriteDiff(Annotation annotation, Terminal terminal)
    {
        foreach (var edit in annotation.Edits)
        {
            WriteDiff(edit.Path, edit.Before.ToString(), edit.After.ToString(), terminal);
        }
    }

    public static void WriteDiff(string file, string before, string after, Terminal terminal)
    {
        var path = Path.GetRelativePath(".", file).Replace(Path.DirectorySeparatorChar, '/');
        var diff = UnidiffRenderer.GenerateUnidiff(Lines(before), Lines(after), $"a/{path}", $"b/{path}", ignoreWhitespace: false);
        foreach (var line in diff.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n'))
        {
            terminal.Line(line, line switch { ['+', ..] => Styles.Good, ['-', ..] => Styles.Error, ['@', ..] => Styles.Faint, _ => Style.Plain });
        }

        // The renderer would take the last line break for the start of one more line.
        static string Lines(string text) => text.EndsWith('\n') ? text[..^1].TrimEnd('\r') : text;
    }

    public static void WriteSummary(Annotation annotation, bool isDryRun, Terminal terminal)
    {
        WriteFindings(annotation, isDryRun, terminal);
        var outcome = isDryRun ? $"Would write {Work(annotation)}. Nothing was changed." : $"Wrote {Work(annotation)}.";
        terminal.Line(annotation.Edits.Count == 0 ? "Nothing to change." : outcome, Styles.Strong);
    }

    /// <summary>As in "3 marks and 1 discard in 2 files".</summary>
    public static string Work(Annotation annotation)
    {
        var discards = annotation.Discards > 0 ? $" and {Count(annotation.Discards, "discard")}" : "";
        return annotation.Edits.Count == 0
            ? "no marks"
            : $"{Count(annotation.Marked.Count, "mark")}{discards} in {Count(annotation.Edits.Count, "file")}";
    }

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The marks, the candidates, and each project's findings before and after.</summary>
    public static void WriteFindings(Annotation annotation, bool isDryRun, Terminal terminal)
    {
        var written = isDryRun ? [] : annotation.Edits;
        WriteTable(["Dropped", "Calls", isDryRun ? "Would be marked" : "Marked", "At"], annotation.Marked.ConvertAll(Cells), terminal);
        WriteTable(
            ["Dropped", "Calls", "Candidate", "At", "Why"],
            annotation.Candidates.ConvertAll<string[]>(method => [.. Cells(method), method.Doubt ?? "Callers nearly always drop the result"]),
            terminal);
        if (annotation.Candidates.Count > 0)
        {
            var command = $"rvc annotate --mark {annotation.Candidates[0].Name}";
            terminal.Line($"Where it is harmless to drop the result, mark the candidate: {command}", Styles.Faint);
        }

        var after = annotation.After.ToLookup(project => project.Project.FilePath);
        var rows = annotation.Before.Where(project => project.HasPackage).GroupBy(project => project.Project.FilePath)
            .Select(project => Row(project.First().Name, project, after[project.Key]))
            .OrderBy(row => row[0], StringComparer.OrdinalIgnoreCase)
            .ToList();
        terminal.Line();
        terminal.Table(["Findings in full mode", "Before", "After"], rows.Count > 1 ? [.. rows, Row("Total", annotation.Before, annotation.After)] : rows);
        terminal.Line();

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

    private static string[] Row(string name, IEnumerable<ProjectSurvey> before, IEnumerable<ProjectSurvey> after) =>
        [name, Number(Annotator.Places(before)), Number(Annotator.Places(after))];

    private static string Number(int count) => count.ToString(CultureInfo.InvariantCulture);
}
