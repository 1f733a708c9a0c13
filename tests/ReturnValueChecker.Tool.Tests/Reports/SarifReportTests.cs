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
    public void Braces_are_doubled_so_that_none_is_a_placeholder() =>
        Assert.Equal("In $\"{{0}}\".", (string)Run(Of(Drop(message: "In $\"{0}\".")))["results"][0]["message"]["text"]);

    [Fact]
    public void The_fingerprint_that_GitHub_computes_is_left_to_it() =>
        Assert.Equal("statement/v1", Assert.Single(Run(Of(Drop()))["results"][0]["partialFingerprints"].AsObject()).Key);

    [Fact]
    public void More_results_than_GitHub_takes_are_cut_from_the_end_and_that_is_said()
    {
        var run = Run(Of([Drop(message: "First."), .. Enumerable.Repeat(Drop(), 24_999), Drop(message: "Last.")]));

        Assert.Equal(25_000, run["results"].AsArray().Count);
        Assert.Equal(["First.", "Dropped."], run["results"].AsArray().Select(result => (string)result["message"]["text"]).Distinct());
        Assert.Contains("25,000 of 25,001", (string)run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"], StringComparison.Ordinal);
    }

    [Fact]
    public void An_incomplete_run_is_unsuccessful_and_says_what_is_missing()
    {
        var invocation = Run(Of() with { Omissions = [new(["App"], IsPartlyChecked: false, "It does not build.", [])] })["invocations"][0];

        Assert.True((bool)Run(Of())["invocations"][0]["executionSuccessful"]);
        Assert.False((bool)invocation["executionSuccessful"]);
        Assert.Equal("Not checked: App. It does not build.", (string)invocation["toolExecutionNotifications"][0]["message"]["text"]);
    }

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

    private static List<string> Fingerprints(CheckResult result) => [.. Run(result)["results"].AsArray().Select(item => (string)item["partialFingerprints"]["statement/v1"])];
}
