using Microsoft.CodeAnalysis.CodeFixes;
using ReturnValueChecker.CodeFixes;

namespace ReturnValueChecker.Analyzers.Tests.Fixes;

public class ChoiceTests
{
    [Theory]
    [InlineData("string M(string s) { s.Trim(); return s; }", "Assign the result to 's'", "Discard the result")]
    [InlineData("int M(int n) { Math.Abs(n); return -n; }", "Assign the result to 'n'", "Discard the result")]
    [InlineData("int F() => 0; int M(bool b) { if (b) F(); return 1; }", "Return the result", "Mark 'C.F' as [IgnorableReturnValue]", "Discard the result")]
    [InlineData("void M(int _) { for (; ; \"\".Trim()) { } }")]
    [InlineData("void M() { new Exception(); }", "Throw the exception", "Discard the result")]
    [InlineData("Task F() => null; void M() { F(); }", "Mark 'C.F' as [IgnorableReturnValue]", "Discard the task, to fire and forget")]
    [InlineData("Task<int> F() => null; void M() { F(); }", "Discard the task, to fire and forget")]
    [InlineData("[MustUseReturnValues] int F() => 0; void M() { F(); }", "Discard the result")]
    [InlineData("public virtual int F() => 0; class D : C { [MustUseReturnValues] public override int F() => 1; } void M() { F(); }", "Discard the result")]
    [InlineData("[System.CodeDom.Compiler.GeneratedCode(null, null)] int F() => 0; void M() { F(); }", "Discard the result")]
    [InlineData("T F<T>() => default; void M<T>(C c) { c?.F<T>(); }", "Mark 'C.F' as [IgnorableReturnValue]")]
    [InlineData("void M(bool b) { if (b) { new Exception(); M(b); } }", "Throw the exception", "Discard the result")]
    [InlineData("Task<int> M(bool b) { if (b) Task.FromResult(1); return null; }", "Return the result", "Discard the task, to fire and forget")]
    [InlineData("bool M(bool b, Dictionary<int, int> all) { if (b) all.TryAdd(1, 1); return b; }", "Discard the result")]
    [InlineData("Task<Task> F() => null; Task M() { return F(); }")]
    [InlineData("Task<Task> F() => null; Task M() => F();")]
    [InlineData("Task<Task> F() => null; void Take(Task task) { } void M() { Take(F()); }")]
    [InlineData("[MustUseWhenReturned] class R { } Task<R> F() => null; async Task M() { F().Wait(); }")]
    [InlineData("[MustUseWhenReturned] class R { } Task<R> F() => null; async Task M() { await Task.WhenAll(F(), F()); }")]
    [InlineData("Task F() => null; void M() { Task first = F(), second = null; }")]
    [InlineData("Task F() => null; void M() { Task task; task = F(); }")]
    [InlineData("Task F() => null; void M(List<int> all) { all.ForEach(async n => await F()); }")]
    public async Task The_likeliest_fix_comes_first_and_each_can_be_applied(string members, params string[] titles) =>
        Assert.Equal(titles, await new Editor($"class C {{ {members} }}").Titles());

    [Fact]
    public async Task Razor_code_gets_no_fix() =>
        Assert.Empty(await new Editor("class C { string M(string s) {\n#line 1 \"Page.razor\"\ns.Trim();\n#line hidden\nreturn s; } }", "Page_razor.g.cs").Titles());

    [Theory]
    [InlineData("void M() { /* a */ [+_ = +]F(); /* b */ }")]
    [InlineData("void M() => [+_ = +]F();")]
    [InlineData("void M(C c) { [+_ = +]c?.F(); }")]
    [InlineData("async Task M(Task<int> t) { [+_ = +]await G(); }")]
    [InlineData("Action M() => () => [+_ = +]F();")]
    [InlineData("Action<int, int> M() => (_, _) => [+_ = +]F();")]
    [InlineData("void M() { for ([+_ = +]F(); ;) { } }")]
    [InlineData("Action<int> M() => _ => [+{ var _1 = +]F()[+; }+];")]
    [InlineData("void M(int _, int _1) { [+var _2 = +]F(); }")]
    [InlineData("void M() { [+var _1 = +]F(); var _ = 1; }")]
    [InlineData("void M(int _) { if (_ > 0) [+{ var _1 = +]F();[+ }+] else { } }")]
    [InlineData("int _; void M() [-=>-][+{+] [+var _1 = +]F();[+ }+]")]
    [InlineData("void M() { [-var lost-][+_+] = G(); }")]
    [InlineData("void M(int _) { Task [-lost-][+_1+] = G(); }")]
    [InlineData("[MustUseWhenReturned] class R { } Task<R> H() => null; async Task M() { [-var lost-][+_+] = await H(); }")]
    public Task A_discard_never_assigns_to_a_variable(string member) => Editor.Applies("Discard", $"class C {{ int F() => 0; Task<int> G() => null; {member} }}");

    [Fact]
    public Task A_placeholder_gives_way_to_the_result() => Editor.Applies("Return", "class C { C Find() => null; C M() { [+return +]Find(); [-return null; -]} }");

    [Fact]
    public Task The_mark_goes_below_comments_and_other_attributes() => Editor.Applies("Mark", """
        static class C
        {
            /// <summary>Counts.</summary>
        #if !OTHER
            [Obsolete]
        #endif
            [+[IgnorableReturnValue]
            +]public static int Count<T>(this T item) => 0;

            static void M() => 1.Count();
        }
        """);

    [Fact]
    public async Task Fixing_all_of_RVC0006_marks_each_method_in_the_file() => Assert.Equal(
        "class C { [IgnorableReturnValue] C A() => this; [IgnorableReturnValue] C B() => A(); C New() => new(); }",
        await new Editor("class C { C A() => this; C B() => A(); C New() => new(); }").FixAll(new MarkFixProvider(), FixAllScope.Document));

    [Fact]
    public Task A_partial_method_is_marked_once() => Editor.Applies("Mark", "partial class C { [+[IgnorableReturnValue] +]public partial C A(); public partial C A() => this; }");
}
