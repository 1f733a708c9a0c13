using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Analyzers.Tests.Tasks;

public class UnawaitedTests
{
    private static readonly string[] Calls = ["Plain()", "Async()", "Value()", "Plain().ConfigureAwait(false)", "Async().ConfigureAwait(false)", "this?.Async()", "Task.Yield()", "start()", "Stream()"];

    private static readonly string[] Contexts =
    [
        "void M#() { CALL; }",
        "void M#() => CALL;",
        "async void M#() => CALL;",
        "async Task M#() { CALL; }",
        "async Task M#() { for (CALL; ;) { } }",
        "async Task M#() { lock (this) { CALL; } }",
        "async Task M#() { unsafe { CALL; } }",
        "unsafe class U# : Code { async Task M() { CALL; } }",
        "async Task M#() { try { } finally { CALL; } }",
        "async Task M#() { Action a = () => CALL; }",
        "async Task M#() { void Local() { CALL; } }",
        "void M#() { lock (this) { Action a = async () => { CALL; }; } }",
        "void M#() { async Task Local() { CALL; } }",
        "async IAsyncEnumerable<int> M#() { CALL; yield break; }",
    ];

    [Fact]
    public async Task Either_the_compiler_or_the_analyzer_reports_each_dropped_task()
    {
        var cases = Contexts.SelectMany(context => Calls.Select(call => context.Replace("CALL", call, StringComparison.Ordinal)))
            .Select((member, index) => member.Replace("#", $"{index}", StringComparison.Ordinal)).ToList();
        var build = new Build(
            $"class Code {{ Func<Task> start; Task Plain() => null; async Task Async() {{ }} ValueTask<int> Value() => default; async IAsyncEnumerable<int> Stream() {{ yield break; }}\n{string.Join('\n', cases)} }}",
            Setup.Facts(Mode.Full));
        build.Compilation = build.Compilation.WithOptions(((Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions)build.Compilation.Options).WithAllowUnsafe(true));

        var reported = build.Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Id == "CS4014" || diagnostic.Severity == DiagnosticSeverity.Error).Concat(await build.Diagnostics())
            .ToLookup(diagnostic => cases[diagnostic.Location.GetLineSpan().StartLinePosition.Line - 1], diagnostic => diagnostic.Id);

        Assert.Empty(cases.Where(member => reported[member].ToList() is not [var code] || code != "CS4014" && code != (member.Contains("Stream") ? "RVC0001" : "RVC0002")).Select(member => $"{member}: {string.Join(' ', reported[member])}"));
    }

    [Theory]
    [InlineData(false, ReportDiagnostic.Default, false)]
    [InlineData(true, ReportDiagnostic.Default, true)]
    [InlineData(false, ReportDiagnostic.Suppress, true)]
    [InlineData(false, ReportDiagnostic.Hidden, true)]
    public async Task The_gate_covers_what_the_compiler_warns_of_and_so_does_a_build_without_that_warning(bool isGated, ReportDiagnostic cs4014, bool isReported)
    {
        var facts = Setup.Facts(Mode.Check);
        facts.Errors.UnionWith(isGated ? Codes.OfAnalyzer : []);
        var build = new Build(
            """
            #pragma warning disable 4014
            class Waived
            {
                async Task Run(Stream file) { file.FlushAsync(); }
                void BeyondTheCompiler(Stream other) { other.FlushAsync(); }
            }
            #pragma warning restore
            class Code
            {
                async Task Run(Stream file)
                {
                    file.DisposeAsync();
            #pragma warning disable CS1998, CS4014
                    file.FlushAsync();
                    file?.FlushAsync();
                }
            }
            """,
            facts);
        build.Compilation = build.Compilation.WithOptions(build.Compilation.Options.WithSpecificDiagnosticOptions([new("CS4014", cs4014)]));

        Assert.Equal(["RVC0002 other.FlushAsync()", .. isReported ? ["RVC0002 file.DisposeAsync()"] : Array.Empty<string>()], await build.Findings());
    }
}
