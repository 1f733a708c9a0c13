using CsCheck;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public class BaselineTests
{
    public const string Sample = """
        {
          "version": 1,
          "findings": [
            { "member": "M:Code.Zebra", "callee": "M:System.String.Trim", "rule": "RVC0001", "count": 2 },
            { "member": "M:Code.état(System.Collections.Generic.List{`0})", "callee": "T:Code", "rule": "RVC0003", "count": 1, "frameworks": ["net8.0"] }
          ]
        }

        """;

    private static readonly string[] Frameworks = ["net8.0", "net10.0", "net472"];
    private static readonly FindingKey Zebra = new("RVC0001", "M:Code.Zebra", "M:System.String.Trim");
    private static readonly FindingKey State = new("RVC0003", "M:Code.état(System.Collections.Generic.List{`0})", "T:Code");

    [Fact]
    public void Findings_that_all_frameworks_share_name_none()
    {
        var baseline = new Baseline([])
            .Update(new("", "net8.0", ["net8.0", "net10.0"]), new Dictionary<FindingKey, int> { [State] = 1, [Zebra] = 2 })
            .Update(new("", "net10.0", ["net8.0", "net10.0"]), new Dictionary<FindingKey, int> { [Zebra] = 2 });

        Assert.Equal(Sample, BaselineJson.Write(baseline));
    }

    [Fact]
    public void A_new_framework_takes_over_the_shared_findings() =>
        Assert.Equal([KeyValuePair.Create(Zebra, 2)], BaselineJson.Parse(Sample, "").Accepted(new("", "net11.0", [])));

    [Fact]
    public void An_update_keeps_the_entries_of_a_framework_that_is_not_built_here() => Assert.Equal(
        Sample,
        BaselineJson.Write(BaselineJson.Parse(Sample, "").Update(new("", "net10.0", []), new Dictionary<FindingKey, int> { [Zebra] = 2 })));

    [Fact]
    public void A_line_that_a_merge_doubled_accepts_no_more() =>
        Assert.Equal(2, new Baseline([new("", Zebra, 2, []), new("", Zebra, 1, [])]).Accepted(new("", "net10.0", []))[Zebra]);

    [Fact]
    public void Updates_in_any_order_give_one_file_that_accepts_exactly_what_each_found()
    {
        List<BaselineScope> scopes = [.. Frameworks.SelectMany(framework => new BaselineScope[] { new("App", framework, Frameworks), new("Lib", framework, Frameworks) })];
        var findings = Gen.Int[0, 2].Array[3].Select(counts => counts.Index().Where(count => count.Item > 0).ToDictionary(count => Zebra with { Member = $"M:{count.Index}" }, count => count.Item));
        Seeded.Check(Gen.Select(findings.Array[scopes.Count], findings.Array[scopes.Count], Gen.Shuffle(Enumerable.Range(0, scopes.Count).ToArray())), 200, run =>
        {
            var (earlier, found, order) = run;
            var shuffled = Apply(Apply(new([]), earlier, order), found, order);

            Assert.Equal(BaselineJson.Write(Apply(new([]), found, order.Order())), BaselineJson.Write(shuffled));
            Assert.All(order, index => Assert.Equal(found[index], shuffled.Accepted(scopes[index])));
        });

        Baseline Apply(Baseline start, Dictionary<FindingKey, int>[] found, IEnumerable<int> order) =>
            order.Aggregate(start, (baseline, index) => BaselineJson.Parse(BaselineJson.Write(baseline.Update(scopes[index], found[index])), ""));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": \"1\"")]
    [InlineData("\"version\": 1", "\"version\": 1.0")]
    [InlineData("\"count\": 2", "\"count\": 2.0, \"project\": null, \"frameworks\": null")]
    [InlineData("\"count\": 2", "\"count\": \"2\", \"project\": \"\", \"frameworks\": []")]
    public void A_file_that_another_tool_rewrote_reads_the_same(string ours, string theirs) =>
        Assert.Equal(Sample, BaselineJson.Write(BaselineJson.Parse(Sample.Replace(ours, theirs, StringComparison.Ordinal), "")));

    [Theory]
    [InlineData("\"count\": 2", "\"count\": 0", 4, "whole number above 0")]
    [InlineData(", \"count\": 2", "", 4, "has no 'count'")]
    [InlineData("\"frameworks\"", "\"framework\"", 5, "Did you mean 'frameworks'?")]
    [InlineData("\"version\": 1", "\"version\": 2", 2, "format version 2")]
    [InlineData("  ]", "=======\n  ]", 6, "merge conflict markers")]
    public void A_fault_is_named_at_its_line(string good, string bad, int line, string cause)
    {
        var problem = Assert.Throws<InvalidInputException>(() => BaselineJson.Parse(Sample.Replace(good, bad, StringComparison.Ordinal), "baseline.json")).Problem;

        Assert.Equal(("RVC1002", line), (problem.Code, problem.Line));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }
}
