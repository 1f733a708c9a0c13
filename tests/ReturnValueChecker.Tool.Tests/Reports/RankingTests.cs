using System.Text.Json.Nodes;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Reports;
using static ReturnValueChecker.Tool.Tests.Reports.Results;

namespace ReturnValueChecker.Tool.Tests.Reports;

public sealed class RankingTests
{
    private static readonly CheckResult Ranked = CheckResult.Create(
        "App.csproj",
        Root,
        [new("App.csproj", Mode.Full)],
        [
            Own(1, "Commit"), Own(2, "Half"), Own(3, "Price"), Drop(line: 4) with { Rule = Codes.DroppedStatus, Evidence = Evidence.Strict }, Drop(line: 5),
            Own(6, "Commit"), Own(7, "Price"), Own(8, "Blank"), Drop(line: 8) with { Rule = Codes.CallWithoutEffect }, Drop(line: 9) with { Rule = Codes.CallWithoutEffect },
        ],
        new Dictionary<string, CallCount>
        {
            ["M:Shop.Commit"] = new("Shop.Commit", Calls: 2, Drops: 2),
            ["M:Shop.Half"] = new("Shop.Half", Calls: 2, Drops: 1),
            ["M:Shop.Price"] = new("Shop.Price", Calls: 173, Drops: 4),
        });

    [Fact]
    public void Proofs_come_first_then_rules_then_full_modes_callees_by_how_often_they_are_used() => Assert.Equal(
        [
            "Calls that are proved to do nothing: RVC0001 at 8, RVC0009 at 9",
            "Findings of the rules and models: RVC0001 at 5",
            "Findings of strict: RVC0010 at 4",
            "Shop.Price: used at 169 of 173 calls: RVC0001 at 3, RVC0001 at 7",
            "Shop.Half: used at 1 of 2 calls: RVC0001 at 2",
            "Shop.Commit: dropped at all 2 calls: RVC0001 at 1, RVC0001 at 6",
        ],
        FindingGroup.Of(Ranked.Findings).Select(group => $"{group.Title}: {string.Join(", ", group.Findings.Select(finding => $"{finding.Rule} at {finding.Place.Line}"))}"));

    [Fact]
    public void The_rank_in_SARIF_follows_that_order() => Assert.Equal(
        [100, 100, 80, 60, 48.6, 48.6, 20, 0, 0],
        JsonNode.Parse(SarifReport.Render(Ranked))["runs"][0]["results"].AsArray().Select(result => (double)result["rank"]));

    [Fact]
    public void Every_report_gives_the_counts_and_the_command_for_what_is_always_dropped()
    {
        var terminal = new StringWriter();
        TerminalReport.Write(Ranked, new(terminal, TextWriter.Null));

        Assert.All([$"{terminal}", MarkdownReport.Render(Ranked), HtmlReport.Render(Ranked)], report =>
        {
            Assert.Contains("used at 169 of 173 calls", report, StringComparison.Ordinal);
            Assert.StartsWith("Shop.Commit", Assert.Single(report.Split("rvc annotate --mark ").Skip(1)), StringComparison.Ordinal);
        });
    }

    private static Finding Own(int line, string method) => Drop(line: line) with { CalleeId = $"M:Shop.{method}", Evidence = Evidence.FullMode };
}
