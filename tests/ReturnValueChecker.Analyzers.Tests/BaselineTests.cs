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

    [Fact]
    public async Task Stale_entries_name_the_command() => Assert.Equal(
        [
            "The baseline accepts 2 findings that no longer exist (RVC0001 on 'M:System.String.Trim' in 'M:Code.Run(System.String)'). "
            + "Remove stale entries with: dotnet build -p:ReturnValueCheckerUpdateBaseline=true",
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

    private static Build Accepting(int count, string members)
    {
        var facts = Setup.Facts(Mode.Check);
        facts.BaselinePath = "/baseline.json";
        facts.Accepted[Trim] = count;
        return new($"class Code {{\n{members}\n}}", facts);
    }
}
