using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Analyzers.Tests;

public class UnawaitedTests
{
    private static readonly string[] Calls = ["Plain()", "Async()", "Value()", "Plain().ConfigureAwait(false)", "Async().ConfigureAwait(false)", "this?.Async()", "Task.Yield()", "start()"];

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
            $"class Code {{ Func<Task> start; Task Plain() => null; async Task Async() {{ }} ValueTask<int> Value() => default;\n{string.Join('\n', cases)} }}",
            Setup.Facts(Mode.Full));
        build.Compilation = build.Compilation.WithOptions(((Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions)build.Compilation.Options).WithAllowUnsafe(true));

        var reported = build.Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Id == "CS4014" || diagnostic.Severity == DiagnosticSeverity.Error).Concat(await build.Diagnostics())
            .ToLookup(diagnostic => cases[diagnostic.Location.GetLineSpan().StartLinePosition.Line - 1], diagnostic => diagnostic.Id);

        Assert.Empty(cases.Where(member => reported[member].ToList() is not (["CS4014"] or ["RVC0002"])).Select(member => $"{member}: {string.Join(' ', reported[member])}"));
    }
}
