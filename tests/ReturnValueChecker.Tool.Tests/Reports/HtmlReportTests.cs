using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using ReturnValueChecker.Tool.Reports;
using static ReturnValueChecker.Tool.Tests.Reports.Results;

namespace ReturnValueChecker.Tool.Tests.Reports;

public sealed class HtmlReportTests
{
    private static readonly string Harmless = HtmlReport.Render(Of(Drop()) with { Omissions = [new(["App"], true, "Why.", [])] });

    [Fact]
    public void Users_text_adds_no_markup_and_arrives_whole() => Hostile.Sample(
        text =>
        {
            var page = HtmlReport.Render(Of(Drop(text, message: text)) with { Name = text, Omissions = [new([text], true, text, [])] });
            var finding = JsonNode.Parse(Between(page, """type="application/json">""", "</script>"))["findings"][0];

            Assert.Equal(Harmless.Count('<'), page.Count('<'));
            Assert.Equal([text, text], new[] { (string)finding["message"], (string)finding["source"][0][2] });
        },
        seed: Seed,
        iter: 200,
        threads: 1);

    [Fact]
    public void The_page_may_run_its_own_script_and_load_nothing()
    {
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Between(Harmless, "<script>", "</script>"))));

        Assert.Contains($"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'", Harmless, StringComparison.Ordinal);
    }

    private static string Between(string text, string start, string end) => text.Split(start)[1].Split(end)[0];
}
