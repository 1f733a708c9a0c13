using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using ReturnValueChecker.CodeFixes;

namespace ReturnValueChecker.Analyzers.Tests.Fixes;

public class RepairTests
{
    [Fact]
    public void Only_repairs_can_be_applied_to_a_whole_solution() =>
        Assert.IsType<RepairFixProvider>(Assert.Single(Editor.Providers, provider => provider.GetFixAllProvider()?.GetSupportedFixAllScopes().Contains(FixAllScope.Solution) == true));

    [Fact]
    public Task A_changed_copy_is_assigned_back() => Editor.Formats("""
        using System.Collections.Immutable;
        record Money(int Cents) { public Money Plus(int more) => this with { Cents = Cents + more }; }
        class C
        {
            string title;
            string Name { get; set; }
            int Count() => 0;
            void Tidy() => [+title = +]title.Trim();
            void Rename() { [+this.Name = +]this.Name.Replace("a", Name.ToUpper()); }
            object Run(string s, DateTime? day, ImmutableList<int> list, IEnumerable<int> query, Money money, int least)
            {
                Count();
                /* before */ [+s = +]s.Trim() // why
                    .ToLower(); // after
                [+s = +]s?.Trim();
                [+s = +]s!.Trim();
                [+day = +]day?.AddDays(1);
                [+list = +]list.Add(1);
                [+query = +]query.Where(n => n > least).OrderBy(n => n);
                [+money = +]money.Plus(1);
                Func<string, int> inner = t => { [+t = +]t.Trim(); return t.Length; };
                return (s, day, list, query, money);
            }

            void Days(DateTime end) { for (var day = DateTime.Today; day < end; [+day = +]day.AddDays(1)) { } }
            void Loop(string s) { while (s.Length > 0) [+s = +]s.Substring(1); }
        }
        """);

    [Fact]
    public Task Top_level_statements_constructors_and_setters_are_repaired_too() => Editor.Formats("""
        if (args.Length == 0) [+throw +]new ArgumentException();
        var name = args[0];
        [+name = +]name.Trim();
        var seen = name;
        seen.Trim();
        Show(name);
        void Show(string text) => Console.Write(text + seen);

        class C
        {
            string name;
            C(string given) { [+given = +]given.Trim(); name = given; }
            string Name { set { [+value = +]value.Trim(); name = value; } }
        }
        """);

    [Fact]
    public Task Nothing_is_assigned_where_that_is_illegal_or_not_what_was_meant() => Editor.Formats("""
        static class Guards { public static string Checked(this string text) { Console.Write(text); return text; } }
        class Writer
        {
            readonly List<string> lines = new();
            public Writer Write(string line) { lines.Add(line); return this; }
            public Writer CreateChild() => new();
        }

        class C
        {
            const string Constant = "";
            readonly string fixedName = "";
            string Computed => "";
            string Initial { get; init; }
            C Next() => new();
            string name;
            object Run(in string input, string[] parts, int i, Writer writer, object o, C other, IEnumerable<int> query, string unread, ref string outer)
            {
                foreach (var part in parts) { part.Trim(); Console.Write(part); }
                input.Trim();
                Constant.Trim();
                fixedName.Trim();
                Computed.Trim();
                Initial.Trim();
                parts[i++ / 2].Trim();
                Next().name.Trim();
                other?.name.Trim();
                name.Checked();
                name.IndexOf('a');
                i.CompareTo(1);
                o.ToString();
                query.ToList();
                writer.Write("a");
                writer.CreateChild();
                unread.Trim();
                outer.Trim();
                other.name.Trim();
                parts[0].Trim();
                parts.ToList().ForEach(part => part.Trim());
                return (input, i, writer, o, query);
            }
        }
        """);

    [Fact]
    public Task A_new_exception_is_thrown() => Editor.Formats("""
        class Refused(int code) : Exception($"Code {code}") { public int Code { get; } = code; public string Hint { get; set; } }
        class C
        {
            Exception Invalid() => new InvalidOperationException();
            Exception TryRun() { Console.Write(1); return null; }
            void ThrowInvalid() => [+throw +]new Exception();
            void Guard(bool fine) { if (fine) return; [+throw +]new Exception(); }
            void Locked(bool bad) { Monitor.Enter(this); try { if (bad) [+throw +]new Exception(); } finally { Monitor.Exit(this); } }
            void Run(int n)
            {
                if (n == 0) [+throw +]new ArgumentException("zero", nameof(n)); // guard
                if (n == 1) { [+throw +]Invalid(); }
                if (n == 5) [+throw +]new Refused(n) { Hint = string.Format("{0}", n) };
                if (n == 6) TryRun();
                try { Run(1); } catch (IOException e) { [+throw +]new Exception(e.Message, e); }
                for (new Exception(); n < 0;) { }
                switch (n)
                {
                    case 2: [+throw +]new Exception(); [-break; -]// two
                    case 3:
                        [+throw +]new Exception();
        [-                break;
        -]        }
            }

            void Conditional(bool bad)
            {
                if (bad)
                {
                    new Exception();
        #if OTHER
                    Console.Write(1);
        #endif
                }
            }
        }
        """);

    [Fact]
    public async Task A_repair_that_would_fail_a_strict_build_is_not_offered() => Assert.Equal(
        ["Discard the result"],
        await new Editor("class C { void Run() { new Exception(); Console.Write(1); } }", warnings: ReportDiagnostic.Error).Titles());

    [Fact]
    public Task An_action_result_or_a_ready_task_is_returned() => Editor.Formats("""
        using Microsoft.AspNetCore.Mvc;
        namespace Microsoft.AspNetCore.Mvc
        {
            interface IActionResult { }
            class StatusResult : IActionResult { }
            abstract class ControllerBase { public abstract StatusResult NotFound(object why = null); }
        }

        abstract class C : ControllerBase
        {
            IActionResult Denied() => NotFound("denied");
            IActionResult Save() { Console.Write(1); return null; }
            IActionResult Missing() { [+return +]NotFound(); }
            Task<int> Cached(bool known) { if (known) [+return +]Task.FromResult(1); return Task.FromResult(2); }
            Task Failed(Exception e) { if (e != null) { [+return +]Task.FromException(e); } return Task.CompletedTask; }
            object Untyped(bool b) { if (b) NotFound(); return 1; }
            IActionResult Both(bool b) { if (b) [+return +]NotFound(); else Denied(); return Save(); }
            async Task<IActionResult> Run(int n)
            {
                if (n == 0) [+return +]NotFound(new { Error = $"No {n}" });
                if (n == 1) { await Task.Yield(); [+return +]Denied(); }
                if (n == 2) [+return +]new StatusResult();
                if (n == 3) Save();
                if (n == 4) NotFound(Save());
                Action inner = () => { if (n == 5) NotFound(); };
                NotFound();
                return Save();
            }
        }
        """);
}
