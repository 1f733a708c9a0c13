using System.Text.Json.Nodes;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Reports;
using static ReturnValueChecker.Tool.Tests.Reports.Results;

namespace ReturnValueChecker.Tool.Tests.Reports;

public sealed class SarifReportTests
{
    [Fact]
    public void Every_result_has_a_described_rule_and_a_region()
    {
        var project = Path.Combine(Root, "App.csproj");
        var run = Run(Of(new(Codes.UnapprovedDependency, "Not approved.", new(project, 0, 0, 0, 0), project), Drop(line: 7, file: "C# é/a.cs")));

        Assert.Equal(
            [
                """A dependency that must be approved is not {"artifactLocation":{"uri":"App.csproj","uriBaseId":"%SRCROOT%"},"region":{"startLine":1}}""",
                """A must-use result is dropped {"artifactLocation":{"uri":"C%23%20%C3%A9/a.cs","uriBaseId":"%SRCROOT%"},"region":{"startLine":7,"startColumn":1,"endLine":7,"endColumn":12}}""",
            ],
            run["results"].AsArray().Select(result => $"{run["tool"]["driver"]["rules"][(int)result["ruleIndex"]]["shortDescription"]["text"]} {result["locations"][0]["physicalLocation"].ToJsonString()}"));
    }

    [Fact]
    public void No_findings_are_an_empty_list_which_closes_earlier_alerts() => Assert.Empty(Run(Of())["results"].AsArray());

    [Fact]
    public void A_file_outside_the_root_has_an_absolute_address() =>
        Assert.StartsWith("file:///", (string)Run(Of(Drop(file: "../Shared.cs")))["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"], StringComparison.Ordinal);

    [Fact]
    public void A_quoted_link_stays_text() => Assert.Equal(@"See \[a\](b).", (string)Run(Of(Drop(message: "See [a](b).")))["results"][0]["message"]["text"]);

    [Fact]
    public void Fingerprints_survive_moves_and_new_neighbours_and_tell_twins_apart()
    {
        var elsewhere = Path.Combine(Root, "other");
        var before = Fingerprints(Of(Drop(line: 1), Drop(line: 2), Drop(line: 3, member: "M:Code.Other")));
        var after = Fingerprints(Of(
            Drop("name.Trim()", 4, root: elsewhere),
            Drop("  text .Trim( )", 5, root: elsewhere),
            Drop(line: 9, message: "Reworded.", root: elsewhere),
            Drop(line: 20, member: "M:Code.Other", root: elsewhere)) with
        { Root = elsewhere });

        Assert.Equal(before, after.Skip(1));
        Assert.Distinct(after);
    }

    private static JsonNode Run(CheckResult result) => Assert.Single(JsonNode.Parse(SarifReport.Render(result))["runs"].AsArray());

    private static List<string> Fingerprints(CheckResult result) => [.. Run(result)["results"].AsArray().Select(item => (string)item["partialFingerprints"]["primaryLocationLineHash"])];
}
