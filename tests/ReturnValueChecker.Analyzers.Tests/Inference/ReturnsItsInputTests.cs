using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Analyzers.Tests.Inference;

public class ReturnsItsInputTests
{
    [Fact]
    public Task Methods_that_hand_back_an_input_are_reported() => Full("""
        class Writer<TSelf> where TSelf : Writer<TSelf>
        {
            TSelf Self => (TSelf)this;
            Writer<TSelf> {|RVC0006:Plain|}() { Console.Write(1); return this; }
            TSelf {|RVC0006:Cast|}() => (TSelf)(object)this;
            TSelf {|RVC0006:As|}() => this as TSelf;
            TSelf {|RVC0006:ByProperty|}() => Self;
            TSelf {|RVC0006:Chain|}() => Cast().As();
            TSelf {|RVC0006:Recursive|}(int n) => n == 0 ? Cast() : Mutual(n - 1);
            TSelf {|RVC0006:Mutual|}(int n) => n switch { < 0 => throw new Exception(), _ => Recursive(n) };
            TSelf {|RVC0006:Local|}() { var self = Cast(); self = self.As(); return self; }
            static T {|RVC0006:Track|}<T>(string label, T item) { Console.Write(item.ToString()); return item; }
            static string {|RVC0006:Named|}(string text) => Track(item: text, label: "x") ?? throw new Exception();
            static TSelf {|RVC0006:Maybe|}(TSelf writer) => writer?.Cast();
            static int {|RVC0006:Positive|}(int n) => n > 0 ? n : throw new Exception(n.ToString());
            static System.Text.StringBuilder {|RVC0006:Quote|}(System.Text.StringBuilder text) => text.Append('"');
            TSelf {|RVC0006:Outer|}() { Func<int> other = () => { return 1; }; return Inner(); TSelf {|RVC0006:Inner|}() => Cast(); }
            async Task<TSelf> {|RVC0006:Async|}() { await Task.Yield(); return await Wrapped().ConfigureAwait(false); }
            ValueTask<TSelf> {|RVC0006:Wrapped|}() => new(Cast());
            Task<TSelf> {|RVC0006:Forwarded|}(bool now) => now ? Task.FromResult(Cast()) : Async();
        }
        """);

    [Fact]
    public Task Methods_that_can_return_anything_else_are_not() => Full("""
        class Node
        {
            Node next;
            Node New(bool same) => same ? this : new Node();
            Node Field() => next;
            Node Null(bool found) { if (found) return this; return null; }
            Node Choice(Node other) => other ?? this;
            static int Max(int a, int b) => a > b ? a : b;
            static int Swapping(int a, int b) => a > 0 ? Swapping(b, a) : a;
            static string Reassigned(string s) { s = s.Trim(); return s; }
            static string Buggy(string s) { s.Trim().ToLower(); return s; }
            static string Appended(string s) { s += "!"; return s; }
            static Node Defaulted(Node n) { n ??= new Node(); return n; }
            static Node InLambda(Node n) { Action move = () => n = n.next; move(); return n; }
            static Node Deconstructed(Node n, Node m) { (n, m) = (m, n); return n; }
            static Node Aliased(Node n) { ref var alias = ref n; alias = null; return n; }
            static int ByRef(int n) { Interlocked.Increment(ref n); return n; }
            static int Next(ref int n) { n++; return n; }
            static Node Exchange(ref Node n) { var old = n; n = null; return old; }
            static Node Out(out Node n) { n = new Node(); return n; }
            static int[] Params(params int[] items) => items;
            static long Widened(int n) => n;
            static object Boxed(int n) => n;
            static Node Cast(object o) => (Node)o;
            static Node Tested(object o) => o as Node;
            static Node Converted(string s) => s;
            public static implicit operator Node(string s) => new();
            Node Last() { var node = this; while (node.next != null) node = node.next; return node; }
            Node Each(Node[] all) { foreach (var node in all) return node; return this; }
            IEnumerable<Node> Iterator() { yield return this; }
            static Task<int> SameTask(Task<int> task) => task;
            static async Task<int> Awaited(Task<int> task) => await task;
            static DirectoryInfo Child(DirectoryInfo folder) => folder.CreateSubdirectory("x");
            public Node GetEnumerator() => this;
            Node Throws() => throw new Exception();
            Node Forever() => Forever();
            public virtual Node Virtual() => this;
            Node CallsVirtual() => Virtual();
            Node Captures(Node other) { return Inner(); Node Inner() => other; }
        }
        """);

    [Fact]
    public Task A_changed_copy_of_a_struct_is_a_new_value() => Full("""
        interface IShape { }
        struct Point : IShape
        {
            int x;
            int X { get => x; set => x = value; }
            Point {|RVC0006:Move|}() { x++; return this; }
            Point Twice() => Move().Move();
            Point Copy() { var copy = this; copy.x++; return copy; }
            Point Old() { var old = this; x++; return old; }
            IShape Boxed() => this;
            static Point Field(Point p) { p.x = 1; return p; }
            static Point Property(Point p) { p.X += 1; return p; }
            static Point Method(Point p) => p.Move();
            static Point {|RVC0006:Read|}(Point p) { Console.Write(p.X); return p; }
            static ref Point {|RVC0006:InPlace|}(ref Point p) { p.x = 1; return ref p; }
        }
        """);

    [Fact]
    public Task An_input_that_may_matter_to_the_caller_is_not_reported() => Full("""
        interface ICounter { int Count { get; set; } void Step(); }
        class SaveResult { }
        sealed class Latch : IDisposable
        {
            int depth, writes;
            IDisposable Hold() => this;
            Latch Enter() { Monitor.Enter(this); return this; }
            Latch EnterTwice() => Enter().Enter();
            Latch Indent() { depth++; return this; }
            Latch {|RVC0006:Write|}() { writes++; return this; }
            public void Dispose() => depth--;
        }

        static class C
        {
            static IDisposable {|RVC0006:Keep|}(IDisposable item) => item;
            static bool Logged(bool succeeded) => succeeded;
            static async Task<DayOfWeek?> Logged(DayOfWeek? day) => day;
            static int Exit(int exitCode) => exitCode;
            static T Reported<T>(T error) where T : Exception => error;
            static SaveResult Logged(SaveResult result) => result;
            static SaveResult {|RVC0006:WithNote|}(this SaveResult result) => result;
            static T Stepped<T>(T counter) where T : ICounter { counter.Step(); return counter; }
            static T Reset<T>(T counter) where T : ICounter { var same = counter; same.Count = 0; return same; }
            static T Twice<T>(T counter) where T : ICounter => Stepped(Stepped(counter));
            static T {|RVC0006:Shown|}<T>(T counter) where T : ICounter { Console.Write(counter.Count); return counter; }
            static T {|RVC0006:Shared|}<T>(T counter) where T : class, ICounter { counter.Step(); return counter; }
        }
        """);

    [Fact]
    public Task Somebodys_word_is_not_second_guessed() => Full("""
        [MustUseWhenReturned] class Result { Result Tap() => this; }
        interface IBuilder { IBuilder Add(); }
        class Builder : IBuilder
        {
            public IBuilder Add() => this;
            [MustUseReturnValues] Builder Strict() => this;
            Builder ViaStrict() => Strict();
            [IgnorableReturnValue] Builder Marked() => this;
            Builder {|RVC0006:ViaMarked|}() => Marked();
            static T Guard<T>([NotNull] T value) => value;
        }
        """);

    [Fact]
    public Task Code_that_is_not_compiled_must_agree() => Full("""
        class C
        {
            C Returns()
            {
        #if OTHER
                return new C();
        #else
                return this;
        #endif
            }

            C Assigns(C c)
            {
        #if OTHER
                c = new C();
        #endif
                return c;
            }

            C Arrow() =>
        #if OTHER
                new C();
        #else
                this;
        #endif

            C {|RVC0006:Logs|}()
            {
        #if OTHER
                if (Console.IsOutputRedirected) return this;
                Console.Write(1);
        #endif
                return this;
            }
        }
        """);

    [Fact]
    public Task In_check_mode_only_a_marked_scope_is_reported() => Run(Mode.Check, """
        class Free { Free Add() => this; }
        [MustUseReturnValues] class Strict { Strict {|RVC0006:Add|}() => this; }
        """);

    [Fact]
    public Task A_long_chain_of_methods_needs_no_deep_stack() =>
        Full($"class C {{ {string.Concat(Enumerable.Range(0, 3000).Select(i => $"C M{i}() => M{i + 1}();\n"))} C M3000() => new C(); }}");

    private static Task Full(string code) => Run(Mode.Full, code);

    private static Task Run(Mode mode, string code)
    {
        var test = new CSharpAnalyzerTest<ReturnsItsInputAnalyzer, DefaultVerifier> { TestCode = code, TestBehaviors = TestBehaviors.SkipGeneratedCodeCheck | TestBehaviors.SkipSuppressionCheck };
        Verify.Configure(test, Setup.Facts(mode));
        return test.RunAsync();
    }
}
