using System.CommandLine;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Explaining;
using ReturnValueChecker.Tool.Loading;
using ReturnValueChecker.Tool.Tests.Proving;

namespace ReturnValueChecker.Tool.Tests.Explaining;

public class ExplainTests
{
    private const string Code = """
        class Job
        {
            void Run(Job job)
            {
                job.Half(1);
                job.Send();
                job.Send();
        #pragma warning disable RVC0001, RVC0009
                job.Half(job.Marked());
                job.Marked();
                try { Load(1); Assert.Fail(); } catch { }
                job.Missing();
            }

            int sent;
            int Half(int value) => value / 2;
            int Send() => sent++;
            [MustUse] int Marked() => 1;
            static int Load(int id) => id + 1;
        }

        class MustUseAttribute : System.Attribute;
        static class Assert { public static void Fail() { } }
        """;

    private static readonly string File = Path.GetFullPath("Job.cs");

    [Fact]
    public async Task A_call_without_a_verdict_shows_the_proof() => Assert.Equal(
        """
        Findings
          None      A build reports nothing on this line.

        Job.Half(int)
          Verdict   Unspecified.
          Why       No step of the order has an answer.
          Here      The result is dropped.
          Deep      It does nothing but make its result, so 'rvc check --deep' reports RVC0009.
          Overrule  For this call, discard the result: _ = …
                    On the method: [IgnorableReturnValue]
                    In a model: "ignorable": ["M:Job.Half(System.Int32)"]
        """,
        await Explain(5));

    [Theory]
    [InlineData(6, "Accepted by the baseline 'baseline.json': RVC0001 in M:Job.Run(Job) for M:Job.Send.")]
    [InlineData(7, "Reported.")]
    [InlineData(7, "Why       Step 2: ")]
    [InlineData(7, """Source    "M:Job.Send" under "mustUse" in vendor.json:4""")]
    [InlineData(7, "Deep      Not proved to do nothing: 'Job.Send' changes 'sent'.")]
    [InlineData(9, "Here      No statement drops the result.")]
    [InlineData(9, "but #pragma warning disable silences RVC0009.")]
    [InlineData(10, "Silenced by #pragma warning disable.")]
    [InlineData(10, "Source    [MustUse]")]
    [InlineData(11, "excused as a call that is made to see whether it throws.")]
    [InlineData(12, "None. The call does not compile")]
    [InlineData(15, "No method is called on this line.")]
    public async Task A_line_says_what_decided_and_what_silenced(int line, string expected) =>
        Assert.Contains(expected, await Explain(line), StringComparison.Ordinal);

    [Theory]
    [InlineData("Job.cs:9")]
    [InlineData("Job.cs:9:5")]
    [InlineData("./Job.cs(9,5):")]
    public void A_line_is_written_as_reports_write_it(string text) => Assert.Equal(new(File, 9), SourceLine.Parse(text));

    [Fact]
    public void Every_code_has_its_page()
    {
        Assert.All(
            typeof(Codes).GetFields().Select(field => (string)field.GetValue(null)),
            code => Assert.StartsWith($"# {code}: ", RulePages.Read(code.ToLowerInvariant())[0], StringComparison.Ordinal));
        Assert.Contains("RVC0001, RVC0002", Assert.Throws<ToolException>(() => RulePages.Read("RVC7")).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ExitCodes.Success, "", "--help")]
    [InlineData(ExitCodes.Failure, "")]
    [InlineData(ExitCodes.Failure, "is neither a line nor a code", "Job.cs")]
    [InlineData(ExitCodes.Failure, "does not exist", "missing/Job.cs:1")]
    [InlineData(ExitCodes.Failure, "has no line 0", "framework-references.txt:0")]
    public async Task What_names_no_line_loads_nothing(int status, string reason, params string[] arguments)
    {
        using var errors = new StringWriter();
        var terminal = new Terminal(TextWriter.Null, errors);

        Assert.Equal(status, await CommandRunner.Run(new RootCommand { new ExplainCommand(terminal) }, ["explain", .. arguments], terminal));
        Assert.Contains(reason, errors.ToString(), StringComparison.Ordinal);
    }

    private static async Task<string> Explain(int line)
    {
        var facts = new Facts { BaselinePath = Path.GetFullPath("baseline.json"), Accepted = { [new("RVC0001", "M:Job.Run(Job)", "M:Job.Send")] = 1 } };
        facts.Models.Add(new(Path.GetFullPath("vendor.json"), ModelOrigin.Project));
        facts.Models[0].Add(EntryKind.MustUse, "M:Job.Send", line: 4);
        var compilation = Sources.Compile("App", []).AddSyntaxTrees(CSharpSyntaxTree.ParseText(Code, path: File));
        var factsFile = SourceFiles.Additional(FactsFormat.FileSuffix, () => SourceText.From(""));
        using var output = new StringWriter { NewLine = "\n" };

        var sections = await new LineExplainer(new(compilation, new([factsFile]), [], []), facts, []).Explain(new(File, line), default);

        sections.ForEach(section => section.Write(new(output, output)));
        return output.ToString().Trim();
    }
}
