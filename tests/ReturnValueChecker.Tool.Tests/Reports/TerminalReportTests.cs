using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Reports;
using static ReturnValueChecker.Tool.Tests.Reports.Results;

namespace ReturnValueChecker.Tool.Tests.Reports;

public sealed class TerminalReportTests
{
    [Fact]
    public void A_finding_has_its_line_underlined_and_the_source_cannot_command_the_terminal()
    {
        var place = new Place(Path.GetFullPath("Code.cs"), 2, 13, 2, 24);
        var finding = Drop() with { Place = place, Excerpt = Excerpt.Of(SourceText.From("{\r\n\t\tif (語[0]) text.Trim(); // \e[2J\r\n}"), place) };
        var output = new StringWriter { NewLine = "\n" };

        TerminalReport.Write(Of(finding), new(output, TextWriter.Null));

        Assert.Equal(
            """
            Code.cs(2,13): warning RVC0001: Dropped.
                 2 | if (語[0]) text.Trim(); // �[2J
                   |            ^^^^^^^^^^^

            Findings  Rule
                   1  RVC0001  A must-use result is dropped

            Findings  Callee
                   1  System.String.Trim

            1 finding in 1 file. Checked 1 project in check mode.

            """,
            output.ToString());
    }

    [Theory]
    [InlineData(300, 50, 8)]
    [InlineData(300, null, 300)]
    [InlineData(99, 50, 99)]
    public void Only_a_terminal_with_hundreds_of_findings_gets_just_a_screenful(int findings, int? height, int shown)
    {
        var output = new StringWriter();

        TerminalReport.Write(Of([.. Enumerable.Repeat(Drop(), findings)]), new(output, TextWriter.Null) { Height = height });

        Assert.Equal(shown, $"{output}".AsSpan().Count(": warning RVC0001"));
        Assert.Equal(shown < findings, $"{output}".Contains("To see all, add --html FILE", StringComparison.Ordinal));
        Assert.True(shown == findings || $"{output}".AsSpan().Count('\n') <= height);
    }

    [Fact]
    public void The_headline_says_what_silence_leaves_out()
    {
        Assert.Equal("No findings. A baseline accepts 3 findings. Checked 1 project in check mode.", Summary.Headline(Of() with { Accepted = 3 }));
        Assert.Equal(
            "No findings on lines changed since 'main'. Other lines have 1 finding. Checked 1 project in check mode.",
            Summary.Headline(Of(Drop()).Only(_ => false, "main")));
        Assert.Equal(
            "Nothing found. Checked 1 project in check mode. Incomplete: 1 checked in part, 2 not checked.",
            Summary.Headline(Of() with { Omissions = [new(["A", "B"], false, "Why.", []), new(["App"], true, "Why.", [])] }));
    }

    [Fact]
    public void A_finding_far_along_a_line_is_shown_with_what_is_near_it()
    {
        var padding = new string('x', 5000);

        var line = Assert.Single(Excerpt.Of(SourceText.From($"{padding}Drop(){padding}"), new("", 1, 5001, 1, 5007)).Lines);

        Assert.Equal(new(1, "..." + padding[..160], "Drop()", padding[..160] + "..."), line);
    }

    [Theory]
    [InlineData(9, 1, 9, 5, "")]
    [InlineData(1, 40, 1, 50, "")]
    [InlineData(1, 3, 99, 1, "a()|.b();")]
    public void A_place_that_the_file_no_longer_has_does_no_harm(int line, int column, int endLine, int endColumn, string marked) => Assert.Equal(
        marked,
        string.Join('|', Excerpt.Of(SourceText.From("  a()\n    .b();"), new("", line, column, endLine, endColumn)).Lines.Select(shown => shown.Marked).Where(part => part.Length > 0)));
}
