using System.Text;
using CsCheck;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using ReturnValueChecker.Tool.Reports;
using static ReturnValueChecker.Tool.Tests.Reports.Results;

namespace ReturnValueChecker.Tool.Tests.Reports;

public sealed class MarkdownReportTests
{
    private static readonly MarkdownPipeline GitHub = new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras().UseMathematics().UseAutoLinks().Build();

    [Fact]
    public void Users_text_never_changes_the_structure() => Hostile.Sample(
        text =>
        {
            var document = Markdown.Parse(MarkdownReport.Render(Of(Drop(text, message: $"{text} '{text}' {text}") with { CalleeId = text }) with { Name = text }), GitHub);

            Assert.Equal([typeof(HeadingBlock), typeof(ParagraphBlock), typeof(Table), typeof(Table), typeof(Table), typeof(HeadingBlock), typeof(ParagraphBlock), typeof(FencedCodeBlock)], document.Select(block => block.GetType()));
            Assert.All(document.Descendants<TableRow>(), row => Assert.Equal(2, row.Count));
            Assert.IsType<EmphasisInline>(Assert.Single(document.Descendants<Inline>(), inline => inline is not (LiteralInline or CodeInline)));
            Assert.Equal(text, ((FencedCodeBlock)document[^1]).Lines.ToString());
        },
        seed: Seed,
        iter: 500,
        threads: 1);

    [Fact]
    public void Ten_thousand_findings_fit_a_job_summary_and_the_rest_are_counted()
    {
        var report = MarkdownReport.Render(Of([.. Enumerable.Repeat(Drop(new string('語', 150)), 10_000)]));

        Assert.InRange(Encoding.UTF8.GetByteCount(report), 1, 1024 * 1024);
        Assert.Contains($"the other {Summary.Number(10_001 - report.Split("**RVC0001**").Length)} findings", report, StringComparison.Ordinal);
    }
}
