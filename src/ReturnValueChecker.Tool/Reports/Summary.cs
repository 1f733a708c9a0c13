using System.Globalization;
using ReturnValueChecker.Tool.Checking;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>The sentences that every report shares.</summary>
internal static class Summary
{
    public const int MostCallees = 20;

    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Headline(CheckResult result)
    {
        var enabled = result.Projects.Where(project => project.Mode != Mode.Disable).ToList();
        var modes = enabled.CountBy(project => project.Mode).OrderBy(mode => mode.Key).ToList();
        var projects = string.Join(" and ", modes.Select(mode => $"{Count(mode.Value, "project")} in {mode.Key.Name()} mode"));
        var files = result.Findings.DistinctBy(finding => finding.Place.File).Count();
        var findings = result.Findings.Count == 0 ? "No findings" : $"{Count(result.Findings.Count, "finding")} in {Count(files, "file")}";
        var disabled = result.Projects.Except(enabled).Select(project => Path.GetFileNameWithoutExtension(project.File)).ToList();
        return $"{findings}. Checked {projects}.{(disabled.Count > 0 ? $" In disable mode, and not checked: {string.Join(", ", disabled)}." : "")}";
    }

    /// <summary>The first rows of a tally, and one for all the rest.</summary>
    public static IEnumerable<(string Key, int Count)> Top(List<(string Key, int Count)> tally, int most) =>
        tally.Count <= most + 1 ? tally : [.. tally.Take(most), ($"({Number(tally.Count - most)} others)", tally.Skip(most).Sum(row => row.Count))];
}
