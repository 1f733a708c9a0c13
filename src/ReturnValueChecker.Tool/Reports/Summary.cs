using System.Globalization;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>The sentences that every report shares.</summary>
internal static class Summary
{
    public const int MostCallees = 20;

    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Headline(CheckResult result)
    {
        string[] sentences = [Found(result), LeftOut(result), Checked(result), Disabled(result), Incomplete(result)];
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0));
    }

    /// <summary>The first rows of a tally, and one for all the rest.</summary>
    public static IEnumerable<(string Key, int Count)> Top(List<(string Key, int Count)> tally, int most) =>
        tally.Count <= most + 1
            ? tally
            : [.. tally.Take(most), ($"({Number(tally.Count - most)} others)", tally.Skip(most).Sum(row => row.Count))];

    // An incomplete check never says "No findings", which scripts and people take for a pass.
    private static string Found(CheckResult result)
    {
        var files = result.Findings.DistinctBy(finding => finding.Place.File).Count();
        var found = result.Findings.Count > 0 ? $"{Count(result.Findings.Count, "finding")} in {Count(files, "file")}"
            : result.IsComplete ? "No findings"
            : "Nothing found";
        return result.Since is { } since ? $"{found} on lines changed since {Prose.Quote(since.Reference)}." : $"{found}.";
    }

    private static string LeftOut(CheckResult result)
    {
        var accepted = result.Accepted > 0 ? $"A baseline accepts {Count(result.Accepted, "finding")}." : "";
        var older = result.Since is { Older: > 0 } since ? $"Other lines have {Count(since.Older, "finding")}." : "";
        return $"{older} {accepted}".Trim();
    }

    private static string Checked(CheckResult result)
    {
        var modes = result.Projects.Where(project => project.Mode != Mode.Disable).CountBy(project => project.Mode).OrderBy(mode => mode.Key)
            .ToList();
        return modes.Count == 0
            ? ""
            : $"Checked {string.Join(" and ", modes.Select(mode => $"{Count(mode.Value, "project")} in {mode.Key.Name()} mode"))}.";
    }

    private static string Disabled(CheckResult result)
    {
        var names = result.Projects.Where(project => project.Mode == Mode.Disable)
            .Select(project => Path.GetFileNameWithoutExtension(project.File)).ToList();
        return names.Count == 0 ? "" : $"In disable mode, and not checked: {string.Join(", ", names)}.";
    }

    private static string Incomplete(CheckResult result)
    {
        var kinds = result.Omissions.GroupBy(omission => omission.IsPartlyChecked).OrderByDescending(kind => kind.Key).Select(kind =>
            $"{Number(kind.SelectMany(omission => omission.Projects).Distinct().Count())} {(kind.Key ? "checked in part" : "not checked")}");
        return result.IsComplete ? "" : $"Incomplete: {string.Join(", ", kinds)}.";
    }
}
