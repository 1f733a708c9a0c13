using Microsoft.CodeAnalysis.CodeFixes;
using ReturnValueChecker.CodeFixes;

namespace ReturnValueChecker.Analyzers.Tests.Fixes;

/// <summary>Runs programs before and after <c>dotnet format</c>. Each is the body of a method, then other members.</summary>
public class BehaviourTests
{
    [Theory]
    [InlineData("await Start(); return 1;", "static Task Start() { Task.Delay(-1); return Task.CompletedTask; }")]
    [InlineData(
        "var s = new S(); await s.Add(); return s.N;",
        "struct S { public int N; public Task Add() { N++; Task.Delay(1); return Task.CompletedTask; } }")]
    [InlineData(
        "await M(new()); return 1;",
        "static Task M(object o) { Monitor.Enter(o); Task.Delay(1); Monitor.Exit(o); return Task.CompletedTask; }")]
    [InlineData(
        "await M(true); return n;",
        "static int n; static Task M(bool b) { if (b) Task.FromResult(n++); n += 10; return Task.CompletedTask; }")]
    public Task A_task_is_left_to_run(string body, string members) => IsUnchanged(body, members);

    [Theory]
    [InlineData("IEnumerable<int> xs = new[] { 1, 9 }; xs.Where(x => x > xs.Average()); return xs.Count();")]
    [InlineData("IEnumerable<int> xs = new[] { 1, 9 }; xs.Where(x => x > Mean()); return xs.Count(); double Mean() => xs.Average();")]
    [InlineData("IEnumerable<int> xs = new[] { 1, 9 }; for (var i = 0; i < 1; i++) xs.Where(x => x != i); return xs.Count();")]
    [InlineData("IEnumerable<int> xs = new[] { 1, 9 }; var n = 0; xs.Select(x => n++); return xs.Sum() + xs.Sum() + n;")]
    [InlineData("IEnumerable<int> xs = new[] { 1, 9 }; xs.Distinct(); return ((int[])xs).Length;")]
    [InlineData("var s = \" a \"; Func<int> length = () => s.Length; s.Trim(); return length();")]
    [InlineData("var s = \" a \"; Action tidy = () => s.Trim(); tidy(); return s;")]
    [InlineData("var s = \" a \"; M(ref s); return s;", "static void M(ref string t) { t.Trim(); }")]
    [InlineData("string[] all = { \" a \" }; var same = all; same[0].Trim(); return all[0];")]
    [InlineData("var day = new DateTime(2000, 1, 1); day.AddDays(1); return day.AddDays(1).Day;")]
    [InlineData("var n = 0; for (var d = DateTime.MinValue; d.Day < 9; d = d.AddDays(1)) { d.AddHours(24); n++; } return n;")]
    [InlineData("new C().M(); return 1;", "string s = \" a \"; void M() { lock (s) { s.Trim(); Monitor.Pulse(s); } }")]
    [InlineData("new C().M(); return n;", "static int n; string S { get => \" a \"; set => n++; } void M() { S.Trim(); }")]
    [InlineData("var c = new C(); return c.M(true) + c.M(false);", "string s = \"a\"; string M(bool b) { if (b) s.ToUpper(); return s; }")]
    [InlineData(
        "var c = new C(); c.M(); return c.xs.Count();",
        "IEnumerable<int> xs = new[] { 1, 9 }; double Mean => xs.Average(); void M() { xs.Where(x => x > Mean); }")]
    [InlineData(
        "var root = new Node(null); root.WithChild(); return root.Children.Count;",
        "class Node { public readonly List<Node> Children = new(); public Node(Node up) { up?.Children.Add(this); } public Node WithChild() => new(this); }")]
    [InlineData(
        "var id = new Id(\" a \"); id.Checked(); return id.Text;",
        "record Id(string Text) { public Id Checked() => Text == null ? throw new Exception() : new Id(Text.Trim()); }")]
    public Task A_copy_is_not_assigned_where_that_changes_more(string body, string members = "") => IsUnchanged(body, members);

    [Theory]
    [InlineData(
        "return M(true).Name;",
        "record Node(Node Up, string Name); static Node M(bool b) { var root = new Node(null, \"root\"); if (b) { new Node(root, \"leaf\"); } return root; }")]
    [InlineData("new Exception(); return 1;")]
    [InlineData("Close(); return 1;", "static void Close() { new NotImplementedException(); }")]
    [InlineData("Action create = () => new Exception(); create(); return 1;")]
    [InlineData("var n = 0; if (n == 0) { new Exception(); n++; } return n;")]
    [InlineData("var o = new object(); Monitor.Enter(o); if (o != null) new Exception(); Monitor.Exit(o); return 1;")]
    [InlineData("if (n == 0) new Logged(); return n;", "static int n; class Logged : Exception { public Logged() { n++; } }")]
    [InlineData("if (n == 0) new Heir(); return n;", "static int n; class Counted : Exception { int id = ++n; } class Heir : Counted { }")]
    [InlineData("if (n == 0) new Heir(); return n;", "static int n; class Coded(int code) : Exception { } class Heir() : Coded(++n) { }")]
    [InlineData("if (n == 0) Report(); return n;", "static int n; static Exception Report() => new($\"{++n}\");")]
    public Task A_function_is_not_left_where_the_statement_has_a_use_or_the_rest_must_run(string body, string members = "") =>
        IsUnchanged(body, members);

    [Theory]
    [InlineData("var s = \" a \"; s.Trim(); return s;", "", " a ", "a")]
    [InlineData("IEnumerable<int> xs = new[] { 1, 5, 9 }; foreach (var odd in new[] { 1, 5 }) xs.Where(x => x != odd); return xs.Sum();", "", "15", "9")]
    [InlineData("try { if (n == 0) new Exception(\"zero\"); return n; } catch (Exception e) { return e.Message; }", "static int n;", "0", "zero")]
    [InlineData("return await M(true);", "static Task<int> M(bool b) { if (b) { Task.FromResult(1); } return Task.FromResult(2); }", "2", "1")]
    public async Task An_evident_repair_makes_the_program_do_what_it_says(string body, string members, string before, string after) =>
        Assert.Equal((before, after), await BeforeAndAfter(body, members));

    private static async Task IsUnchanged(string body, string members)
    {
        var (before, after) = await BeforeAndAfter(body, members);
        Assert.Equal(before, after);
    }

    private static async Task<(string Before, string After)> BeforeAndAfter(string body, string members)
    {
        var editor = new Editor($"class C {{ public static async Task<object> Run() {{ {body} }} {members} }}");
        var repaired = new Editor(await editor.FixAll(new RepairFixProvider(), FixAllScope.Solution));
        return (await editor.Run(), await repaired.Run());
    }
}
