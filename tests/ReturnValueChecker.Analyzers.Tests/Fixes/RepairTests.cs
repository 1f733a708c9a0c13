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
            object Run(string s, string[] parts, DateTime? day, ImmutableList<int> list, IEnumerable<int> query, Money money, C other, ref string outer)
            {
                Count();
                /* before */ [+s = +]s.Trim() // why
                    .ToLower(); // after
                [+s = +]s?.Trim();
                [+s = +]s!.Trim();
                [+outer = +]outer.Trim();
                [+other.Name = +]other.Name.Replace("a", "b");
                for (var i = 1; i < parts.Length; i++) [+parts[i - 1] = +]parts[i - 1].Trim();
                [+day = +]day?.AddDays(1);
                [+list = +]list.Add(1);
                [+query = +]query.Where(n => n > 0).OrderBy(n => n);
                [+money = +]money.Plus(1);
                Action later = () => [+s = +]s.Trim();
                return (s, day, list, query, money);
            }

            void Loop(string s) { while (s.Length > 0) [+s = +]s.Substring(1); }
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
            object Run(in string input, string[] parts, int i, Writer writer, object o, C other, IEnumerable<int> query, string unread)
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
                parts.ToList().ForEach(part => part.Trim());
                return (input, i, writer, o, query);
            }
        }
        """);

    [Fact]
    public Task A_new_exception_is_thrown() => Editor.Formats("""
        class C
        {
            Exception Invalid() => new InvalidOperationException();
            Exception TryRun() { Console.Write(1); return null; }
            void Arrow() => [+throw +]new Exception();
            void Run(int n)
            {
                if (n == 0) [+throw +]new ArgumentException("zero"); // guard
                if (n == 1) { [+throw +]Invalid(); }
                TryRun();
                Action fail = () => [+throw +]new Exception();
                for (new Exception(); n < 0;) { }
                switch (n)
                {
                    case 2: [+throw +]new Exception(); [-break; -]// two
                    case 3:
                        [+throw +]new Exception();
        [-                break;
        -]        }
            }
        }
        """);

    [Fact]
    public async Task A_repair_that_would_fail_a_strict_build_is_left_out()
    {
        const string Code = "class C { void Run() { new Exception(); Console.Write(1); } }";
        Assert.Equal(Code, await new Editor(Code, warnings: ReportDiagnostic.Error).FixAll(new RepairFixProvider(), FixAllScope.Solution));
    }

    [Fact]
    public Task A_value_that_has_no_other_purpose_is_returned() => Editor.Formats("""
        class Result { public static Result Fail(string why) { Console.Write(why); return new(); } }
        class C
        {
            Result NotFound() => new();
            Result Save() { Console.Write(1); return null; }
            int Count() => 0;
            int Missing() { [+return +]Count(); }
            Exception Made() { [+return +]new Exception(); }
            Task<int> Forwarded(Func<Task<int>> load) { [+return +]load(); }
            int Unrelated(bool b) { if (b) Count(); return 1; }
            string Text(string s) { if (s.Length > 0) [+return +]s.ToUpper(); return "none"; }
            async Task<Result> Run(int n)
            {
                if (n == 0) [+return +]NotFound();
                if (n == 1) { await Task.Yield(); [+return +]Result.Fail("one"); }
                if (n == 2) [+return +]new Result();
                if (n == 3) Save();
                if (n == 4) new C();
                Action inner = () => { if (n == 5) NotFound(); };
                NotFound();
                return Save();
            }
        }
        """);

    [Fact]
    public Task An_await_is_configured_where_the_project_demands_it() => Editor.Formats(
        """
        class C
        {
            Task Save() => Task.Delay(1);
            [+async +]Task Run(C other) { [+await +]Save()[+.ConfigureAwait(false)+]; [+await +]Save().ConfigureAwait(true); [-return -][+await +]Save()[+.ConfigureAwait(false)+]; }
            async Task Nested(Func<Task<Task>> start) { [+await (+]await start()[+).ConfigureAwait(false)+]; }
        }
        """,
        enabledRule: "CA2007");

    [Fact]
    public Task A_task_is_awaited_where_that_is_legal() => Editor.Formats("""
        class C
        {
            Task Save() => Task.Delay(1);
            ValueTask Flush() => default;
            Task<int> Load() => Task.FromResult(1);
            Task<Task> Start() => Task.FromResult(Save());
            void Blocking() { Save(); }
            async Task Async(C other)
            {
                [+await (+]other?.Save()[+ ?? Task.CompletedTask)+];
                [+await (+]other?.Flush()[+ ?? default)+];
                other?.Load();
                [+await +]await Start();
                lock (this) { Save(); }
                Action inner = () => Save();
            }

            public [+async +]Task Completed(bool done)
            {
                if (done) return[- Task.CompletedTask-];
                [+await +]Save();
                [+await +]Load();
        [-
                return Task.CompletedTask;
        -]    }

            [+async +]Task Forwarding(bool early)
            {
                if (early) [-return-][+{ await+] Save();[+ return; }+]
                [+await +]Flush();
                [-return-][+await+] Save();
            }

            [+async +]Task<int> Value(bool cached) { [+await +]Save(); if (cached) return [-Task.FromResult(-]1[-)-]; return [+await +]Load(); }
            Task ByRef(ref int n) { Save(); return Task.CompletedTask; }
            Task OnStack() { Span<int> span = stackalloc int[1]; Save(); span[0] = 1; return Task.CompletedTask; }
        }
        """);
}
