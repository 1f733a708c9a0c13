using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Tests.Baselines;

/// <summary>Entries that no finding uses, and that are not all stale.</summary>
public class RemainderTests
{
    private const string Run = "M:Code.Run(System.String)";

    /// <summary>Brackets stand for <c>#if DEBUG</c> and <c>#endif</c>.</summary>
    [Theory]
    [InlineData("class Code { void Run(string s) { s.Trim(); « s.Trim(); s.ToUpper(); new Code(); » } }")]
    [InlineData("class Code { « void Run(string s) { if (s != null) { s.Trim(); } } » }")]
    [InlineData("class Code { « void Run(string s) { « s.Trim(); » s.Trim(); } » }")]
    [InlineData("class Code { « void Run(string s) => s.Trim();\n#else\nvoid Run(string s) { } » }")]
    [InlineData("« class Code { Code() { \"\".Trim(); } int Size { get { \"\".Trim(); return 0; } } int this[int i] { set => \"\".Trim(); } } »")]
    [InlineData("delegate int Next(); class Code { void Run(Next next) { « next(); » } }")]
    [InlineData("class Code { « [IgnorableReturnValue] » void Close() { } « [IgnorableReturnValue] void Open() { } » }")]
    [InlineData("partial class Code { partial void Run(); partial void Run() { « \"\".Trim(); » } }")]
    [InlineData("Console.WriteLine(); « \"\".Trim(); » Console.WriteLine();")]
    [InlineData("Console.WriteLine(); « \"\".Trim(); »")]
    public async Task An_entry_for_inactive_text_is_not_stale_and_outlives_updates(string code)
    {
        var entries = await new Baselined("#define DEBUG\n" + Expand(code), []).Updated(BaselineUpdate.AcceptAll);
        var release = new Baselined(Expand(code), entries);

        Assert.NotEmpty(entries);
        Assert.Empty(await release.Findings());
        Assert.Equal(entries, await release.Updated(BaselineUpdate.Prune));
        Assert.Equal(entries, await release.Updated(BaselineUpdate.AcceptAll));
    }

    [Theory]
    [InlineData("class Code { void Run(string s) { « s.ToUpper(); // s.Trim(); » } }")]
    [InlineData("class Code { « void Other(string s) { s.Trim(); } » void Run(string s) { } }")]
    [InlineData("class Code { void Other(int n) { « Run(\"\"); \"\".Trim(); » } void Run(string s) { } }")]
    public async Task Inactive_text_about_something_else_does_not_keep_an_entry(string code) =>
        Assert.Equal(["RVC1009"], await new Baselined(Expand(code), [new("RVC0001", Run, "M:System.String.Trim")]).Findings());

    [Fact]
    public async Task An_entry_for_inactive_text_follows_its_member()
    {
        var baselined = new Baselined(Expand("class Code { void Run(string s, int n) { « s.Trim(); » } }"), [new("RVC0001", Run, "M:System.String.Trim")]);

        Assert.Empty(await baselined.Findings());
        Assert.Equal("M:Code.Run(System.String,System.Int32)", Assert.Single(await baselined.Updated(BaselineUpdate.Prune)).Member);
    }

    [Theory]
    [InlineData("RVC0001", "M:Code.Log", "Log();", 0)]
    [InlineData("RVC0001", "M:Code.LogAsync", "await LogAsync().ConfigureAwait(false);", 0)]
    [InlineData("RVC0002", "M:Code.Log", "Action log = () => Log();", 0)]
    [InlineData("RVC0003", "T:Code", "new Code();", 0)]
    [InlineData("RVC0010", "M:Code.Log", "Log();", 1)]
    [InlineData("RVC0011", "M:System.String.Trim", "_ = s.Trim();", 1)]
    public async Task A_drop_that_is_no_longer_reported_is_not_stale(string rule, string callee, string statement, int afterFullUpdate)
    {
        var baselined = Running(statement, new(rule, Run, callee));
        var model = """{ "version": 1, "ignorable": ["M:Code.#ctor"] }""";
        var lenient = baselined.Build(facts => facts.Models.Add(Setup.Facts(Mode.Full, model).Models[^1]));

        Assert.Empty(await lenient.Findings());
        Assert.Single(await baselined.Updated(BaselineUpdate.Prune));
        Assert.Equal(rule == "RVC0003" ? 1 : afterFullUpdate, (await baselined.Updated(BaselineUpdate.AcceptAll)).Count);
    }

    [Theory]
    [InlineData("RVC0001", "M:System.String.Trim", "_ = s.Trim();")]
    [InlineData("RVC0001", "M:System.String.Trim", "var trimmed = s.Trim();")]
    [InlineData("RVC0002", "M:Code.LogAsync", "await LogAsync();")]
    [InlineData("RVC0003", "T:System.Exception", "throw new Exception();")]
    [InlineData("RVC0007", "M:Code.LogAsync", "Console.WriteLine($\"{await LogAsync()}\");")]
    public async Task A_drop_that_was_mended_is_stale(string rule, string callee, string statement) =>
        Assert.Equal(["RVC1009"], await Running(statement, new(rule, Run, callee)).Findings());

    [Fact]
    public async Task The_same_drop_under_another_code_is_accepted_but_a_lost_await_is_not()
    {
        var moved = Running("s.Trim();", new("RVC0010", Run, "M:System.String.Trim"));
        var unawaited = Running("Action later = () => LoadAsync();", new("RVC0001", Run, "M:Code.LoadAsync"));

        Assert.Empty(await moved.Findings());
        Assert.Equal("RVC0001", Assert.Single(await moved.Updated(BaselineUpdate.Prune)).Rule);
        Assert.Equal(["RVC1009", "RVC0002 LoadAsync()"], await unawaited.Findings());
    }

    [Fact]
    public async Task Records_say_what_silenced_a_finding()
    {
        var entry = new FindingKey("RVC0001", "M:Code.Old(System.String)", "M:System.String.Trim");
        var code = "s.Trim(); s.ToUpper();\n#pragma warning disable RVC0001\ns.ToLower();";

        Assert.Equal(
            [("M:System.String.ToLower", null, "#pragma warning disable"), ("M:System.String.ToUpper", null, null), (entry.Callee, entry, null)],
            (await Running(code, entry).Records()).Select(record => (record.Key.Callee, record.AcceptedBy, record.SuppressedBy)).OrderBy(record => record.Callee));
    }

    private static Baselined Running(string statement, FindingKey entry) => new(
        $$"""
        class Code
        {
            [IgnorableReturnValue] int Log() => 0;
            [IgnorableReturnValue] Task<int> LogAsync() => null;
            Task<int> LoadAsync() => null;
            async Task Run(string s) { {{statement}} }
        }
        """,
        [entry]);

    private static string Expand(string code) =>
        code.Replace("«", "\n#if DEBUG\n", StringComparison.Ordinal).Replace("»", "\n#endif\n", StringComparison.Ordinal);
}
