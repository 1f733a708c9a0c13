using Microsoft.CodeAnalysis;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Tests;

public class BaselineTests
{
    private static readonly FindingKey Trim = new("RVC0001", "M:Code.Run(System.String)", "M:System.String.Trim");

    [Fact]
    public async Task Only_findings_beyond_the_count_are_reported() => Assert.Equal(
        ["RVC0001 text.Trim('c')", "RVC0001 text.Trim('d')"],
        await Accepting(2, "void Run(string text) { text.Trim(); Action a = () => text.Trim('b'); text.Trim('c'); } void Other(string text) => text.Trim('d');").Findings());

    [Fact]
    public async Task A_suppressed_finding_takes_no_place() => Assert.Empty(await Accepting(1, """
        void Run(string text)
        {
        #pragma warning disable RVC0001
            text.Trim();
        #pragma warning restore RVC0001
            text.Trim();
        }
        """).Findings());

    [Theory]
    [InlineData("assembly", "", true)]
    [InlineData("module", "", true)]
    [InlineData("assembly", """, Scope = "member", Target = "~M:Acme.Outer.Code.get_Size" """, true)]
    [InlineData("assembly", """, Scope = "Type", Target = "~T:Acme.Outer" """, true)]
    [InlineData("assembly", """, Scope = "namespaceanddescendants", Target = "~N:Acme" """, true)]
    [InlineData("assembly", """, Scope = "type", Target = "~T:Acme.Other" """, false)]
    [InlineData("outer", "", true)]
    [InlineData("part", "", true)]
    [InlineData("property", "", true)]
    [InlineData("accessor", "", true)]
    [InlineData("local", "", true)]
    [InlineData("other", "", false)]
    public async Task An_entry_is_stale_wherever_SuppressMessage_covers_its_finding(string place, string arguments, bool covers)
    {
        var facts = Setup.Facts(Mode.Check);
        facts.BaselinePath = "/baseline.json";
        facts.Accepted[Trim with { Member = "M:Acme.Outer.Code.get_Size" }] = 1;

        var build = new Build(
            $$"""
            {{At("assembly", "assembly:")}} {{At("module", "module:")}}
            namespace Acme;
            {{At("other")}} class Other;
            {{At("outer")}} class Outer
            {
                {{At("part")}} partial class Code;
                partial class Code { {{At("property")}} int Size { {{At("accessor")}} get { {{At("local")}} void Local() => "".Trim(); return 0; } } }
            }
            """,
            facts);

        Assert.Equal(covers ? ["RVC1009"] : [], await build.Findings());

        string At(string here, string target = "") => here == place ? $"""[{target} SuppressMessage("ReturnValues", "RVC0001:Dropped"{arguments})]""" : "";
    }

    [Fact]
    public async Task Stale_entries_name_the_command() => Assert.Equal(
        [
            "The baseline accepts 2 findings that no longer exist (RVC0001 on 'M:System.String.Trim' in 'M:Code.Run(System.String)'). "
            + "Remove stale entries with: dotnet build -p:ReturnValueCheckerUpdateBaseline=prune",
        ],
        await Accepting(3, "void Run(string text) => text.Trim();").Messages());

    [Fact]
    public async Task A_finding_that_a_compile_error_hides_is_not_stale() => Assert.Empty(await Accepting(1, "void Run(string text) => txet.Trim();").Findings());

    [Fact]
    public async Task Faulty_marks_can_be_accepted()
    {
        var facts = Setup.Facts(Mode.Check);
        facts.Accepted[new("RVC0005", "M:Code.Close", "M:Code.Close")] = 1;

        Assert.Empty(await new Build("class Code { [IgnorableReturnValue] void Close() { } }", facts).Findings());
    }

    [Fact]
    public async Task A_gated_finding_stays_open_to_an_editors_Suppress_action()
    {
        var facts = Setup.Facts(Mode.Check);
        facts.Errors.Add("RVC0001");

        var finding = Assert.Single(await new Build("class Code { void Run() => \"\".Trim(); }", facts).Diagnostics());

        Assert.Equal((DiagnosticSeverity.Error, DiagnosticSeverity.Warning), (finding.Severity, finding.DefaultSeverity));
        Assert.Empty(finding.Descriptor.CustomTags);
    }

    private static Build Accepting(int count, string members)
    {
        var facts = Setup.Facts(Mode.Check);
        facts.BaselinePath = "/baseline.json";
        facts.Accepted[Trim] = count;
        return new($"class Code {{\n{members}\n}}", facts);
    }
}
