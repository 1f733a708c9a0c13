namespace ReturnValueChecker.Analyzers.Tests.Fixes;

public class AwaitTests
{
    private const string Tasks = """
        static Task Save() => Task.Delay(1);
        static ValueTask Flush() => default;
        static ValueTask<int> Count() => default;
        static async Task<string> Title() { await Task.Yield(); return "desk"; }
        static Task<Task> Start() => Task.FromResult(Task.CompletedTask);
        static Task<IDisposable> Lock() => null;
        static Task<IAsyncDisposable> Lease() => null;
        Task Own() => null;
        ValueTask OwnValue() => default;
        """;

    [Theory]
    [InlineData("async Task M(C c) { [+await (+]c?.Own()[+ ?? Task.CompletedTask)+]; }")]
    [InlineData("async Task M(C c) { [+await (+]c?.OwnValue()[+ ?? default)+]; }")]
    [InlineData("async Task M() { [+await +]await Start(); }")]
    [InlineData("async Task M(int[] ids) { [+await Task.WhenAll(+]ids.Select(id => Save()).ToList()[+)+]; }")]
    [InlineData("[+async +]Task M(bool done) { if (done) return[- Task.CompletedTask-]; [+await +]Save(); [-return Task.CompletedTask; -]}")]
    [InlineData("[+async +]Task M(bool b) { if (b) [-return-][+{ await+] Save();[+ return; }+] [+await +]Flush(); [-return-][+await+] Save(); }")]
    [InlineData("[+async +]Task<string> M(bool b) { [+await +]Save(); if (b) return [-Task.FromResult(-]\"\"[-)-]; return [+await +]Title(); }")]
    public Task A_dropped_task_is_awaited_on_request(string member) => Editor.Applies("Await", InClass(member));

    [Theory]
    [InlineData("async Task<string> M() => $\"{[+await +]Title()}\";")]
    [InlineData("async Task<bool> M() => [+await +]Title() is not null;")]
    [InlineData("async Task<string> M() => [+(await +]Title()[+)+].ToString();")]
    [InlineData("async Task<object> M() { var title = Title(); return System.Text.Json.JsonSerializer.Serialize(new { [+title = await +]title }); }")]
    [InlineData("async Task M() { using ([+await +]Lock()) { } }")]
    [InlineData("async Task M() { using var held = [+await +]Lock(); }")]
    [InlineData("async Task M() { [+await +]using var held = [+await +]Lease(); }")]
    [InlineData("async Task M() { [+await +]using ([+await +]Lease()) { } }")]
    [InlineData("[+async +]Task<object> M() => [-Task.FromResult<object>(-]\"a\" + [+await +]Title()[-)-];")]
    [InlineData("Func<Task> M() => [+async +]() => [+await +]Console.Out.WriteAsync(\"a\" + [+await +]Title());")]
    public Task A_task_gives_way_to_its_result(string member) => Editor.Applies("Await", InClass(member));

    [Theory]
    [InlineData("[+async +]Task M() { [+await +]Save()[+.ConfigureAwait(false)+]; [-return -][+await +]Save()[+.ConfigureAwait(false)+]; }")]
    [InlineData("async Task M() { [+await (+]await Start()[+).ConfigureAwait(false)+]; }")]
    [InlineData("async Task<string> M() => [+(await +]Title()[+.ConfigureAwait(false))+].ToString();")]
    public Task An_await_is_configured_where_the_project_demands_it(string member) => Editor.Applies("Await", InClass(member), enabledRule: "CA2007");

    [Theory]
    [InlineData("void M() { Save(); }")]
    [InlineData("async Task M() { lock (this) { Save(); } }")]
    [InlineData("Task M(ref int n) { Save(); return Task.CompletedTask; }")]
    [InlineData("Task M() { Span<int> span = stackalloc int[1]; Save(); span[0] = 1; return Task.CompletedTask; }")]
    [InlineData("Task M() { Monitor.Enter(this); Save(); Monitor.Exit(this); return Task.CompletedTask; }")]
    [InlineData("struct S { int n; Task M() { n++; Save(); return Task.CompletedTask; } }")]
    [InlineData("Task<int> M(bool b) { if (b) Task.FromResult(1); return Task.FromResult(2); }")]
    [InlineData("string M() => \"a\" + Title();")]
    [InlineData("async Task<string> M() => \"a\" + Save();")]
    [InlineData("async Task M() { var count = Count(); Console.Write(count); Console.Write(count); }")]
    public async Task No_await_is_offered_where_it_is_illegal_or_would_do_harm(string member) =>
        Assert.DoesNotContain(await new Editor(InClass(member)).Titles(), title => title.StartsWith("Await", StringComparison.Ordinal));

    [Fact]
    public async Task The_program_then_shows_the_result()
    {
        var editor = new Editor(InClass("public static Task<object> Run() => Task.FromResult<object>(\"A \" + Title());"));
        Assert.Equal(["Await the task, and make the function async"], await editor.Titles());
        Assert.Contains("System.", await editor.Run(), StringComparison.Ordinal);
        Assert.Equal("A desk", await new Editor(await editor.Choose("Await")).Run());
    }

    private static string InClass(string member) => $"class C {{ {member}\n{Tasks} }}";
}
