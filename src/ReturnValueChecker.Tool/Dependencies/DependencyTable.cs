using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Feeds;
using ReturnValueChecker.Tool.Reports;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Dependencies;

internal sealed record DependencyRow(ResolvedProject Project, UsedDependency Dependency)
{
    /// <summary>Null where no feed was searched.</summary>
    public Upgrade? Upgrade { get; set; }
}

/// <summary>One line per dependency. It has more only where projects or frameworks differ, and then each says whose it is.</summary>
internal static class DependencyTable
{
    private const int MostUsersNamed = 3;

    public static void Write(List<DependencyRow> rows, Terminal terminal)
    {
        if (rows.Count == 0)
        {
            terminal.Line("No dependencies beyond the framework.");
            return;
        }

        var lines = rows
            .GroupBy(row => row.Dependency.Name, StringComparer.OrdinalIgnoreCase)
            .OrderBy(same => same.Key, StringComparer.OrdinalIgnoreCase)
            .SelectMany(LinesOf)
            .ToList();
        terminal.Table(
            ["Dependency", "Version", "Kind", "Status", "Approved from", lines.Exists(line => line.Cells[^1].Length > 0) ? "Used by" : ""],
            lines.Select(line => line.Cells),
            cell =>
                cell switch { "approved" or "modelled" => Styles.Good, "newer format" => Styles.Warning, "none" or "transitive" => Styles.Faint, _ => Style.Plain });

        var counts = lines.CountBy(line => line.Status).OrderByDescending(status => status.Key)
            .Select(status => $"{Summary.Number(status.Value)} {Name(status.Key)}");
        terminal.Line();
        terminal.Line(string.Join(", ", counts) + ".", Styles.Strong);
        if (rows.Exists(row => row.Upgrade is { Unseen: > 0 }))
        {
            terminal.Line("A version that was not read may be approved too. Raise --max-versions to read more.");
        }
    }

    private static IEnumerable<(DependencyStatus Status, string[] Cells)> LinesOf(IGrouping<string, DependencyRow> dependency)
    {
        var variants = dependency.GroupBy(
            row => (row.Dependency.Version, row.Dependency.Kind, row.Dependency.Status, Upgrade: Describe(row.Upgrade))).ToList();
        return variants
            .Select(same => (same.Key.Status, Cells: new[]
            {
                dependency.Key,
                same.Key.Version,
                same.All(row => row.Dependency.IsTransitive) ? "transitive" : same.Key.Kind.ToString().ToLowerInvariant(),
                Name(same.Key.Status),
                same.Key.Upgrade,
                variants.Count > 1 ? Users(same) : "",
            }))
            .OrderBy(line => line.Cells[^1], StringComparer.Ordinal);
    }

    private static string Users(IEnumerable<DependencyRow> rows)
    {
        var users = rows.Select(row => $"{row.Project.Name} ({row.Project.Framework})").Order(StringComparer.Ordinal).ToList();
        return Prose.List(users, MostUsersNamed);
    }

    private static string Name(DependencyStatus status) =>
        status == DependencyStatus.NewerFormat ? "newer format" : status.ToString().ToLowerInvariant();

    private static string Describe(Upgrade? upgrade) => upgrade switch
    {
        null => "",
        { Version: null, HasFault: true } => "unknown",
        _ => (upgrade.Version?.ToNormalizedString() ?? "none") + (upgrade.Unseen > 0 ? $" ({upgrade.Unseen} not read)" : ""),
    };
}
