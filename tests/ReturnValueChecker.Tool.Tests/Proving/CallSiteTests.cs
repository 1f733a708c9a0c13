using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Tool.Tests.Proving;

public class CallSiteTests
{
    [Fact]
    public void What_a_call_passes_counts() => Assert.Equal(
        ["Measure(() => name.Length)", "Count(list)", "Show(1)", "Show(null)", "Twice(1)"],
        Proved("""
            static int Measure(Func<int> work) => work() + 1;
            static int Count(IEnumerable<int> items) => items.Count();
            static string Show(object value) => $"<{value}>";
            void Run(string name, List<int> list, IEnumerable<int> sequence, object any, Func<int> work)
            {
                var runs = 0;
                Measure(() => name.Length); Measure(() => runs++); Measure(work);
                Count(list); Count(sequence);
                Show(1); Show(null); Show(any);
                Twice(1); Bump();
                int Twice(int value) => 2 * value + runs;
                int Bump() => runs++;
            }
            """));

    [Fact]
    public void A_call_that_a_try_block_may_be_testing_is_left_alone() => Assert.Equal(
        ["Half(3)", "Root(5)"],
        Proved("""
            static int Half(int value) => value / 2;
            static int Root(int value) => value < 0 ? throw new ArgumentException("negative") : value / 2;
            void Run()
            {
                try { Half(1); return; } catch { }
                try { Root(2); Half(3); Run(); } catch { }
                try { Root(5); } finally { }
            }
            """));

    [Fact]
    public void The_word_that_closes_a_chain_is_left_alone() => Assert.Equal(
        ["End()", "Add().Copy()"],
        Proved("""
            App parent;
            App Add() => parent = new();
            App End() => parent;
            App Copy() => new();
            void Run() { Add().End(); End(); Add().Copy(); }
            """));

    [Fact]
    public void Code_that_is_broken_or_left_out_is_an_effect() => Assert.Equal(
        ["Whole()"],
        Proved("""
            int Whole() => 1;
            int Unknown() { Missing.Call(); return 1; }
            int Mistyped(Missing value) => value.Size;
            int Unparsed() { var a = ; return 1; }
            Child Made() => new Child();
            class Child : Missing { }
            partial int Unwritten();
            int Traced()
            {
            #if TRACE
                Console.WriteLine();
            #endif
                return 1;
            }
            void Run() { Whole(); Unknown(); Mistyped(null); Unparsed(); Made(); Unwritten(); Traced(); }
            """));

    [Fact]
    public void A_proof_passes_from_source_through_IL_and_back()
    {
        using var folder = new Folder();
        var vendor = Sources.Compile("Vendor", ["public interface IRule { int Apply(); } public static class Rules { public static int Run(IRule rule) => rule.Apply() + 1; }"]);
        var package = MetadataReference.CreateFromFile(folder.Write("Vendor.dll", Sources.Emit(vendor)));
        var shared = Sources.Compile(
            "Shared",
            ["public sealed class Quiet : IRule { public int Apply() => 1; } public sealed class Loud : IRule { int runs; public int Apply() => runs++; }"],
            package);
        var app = Sources.Compile("App", ["class App { void Run(Quiet quiet, Loud loud) { Rules.Run(quiet); Rules.Run(loud); } }"], package, shared.ToMetadataReference());

        Assert.Equal(["Rules.Run(quiet)"], Drops.Proved(app));
    }

    [Fact]
    public void The_work_for_one_call_is_bounded()
    {
        var doubling = Enumerable.Range(0, 30).Select(level => $"int M{level}() => M{level + 1}() + M{level + 1}();");

        Assert.Equal(["M25()"], Proved($"{string.Concat(doubling)} int M30() => 1; void Run() {{ M0(); M25(); }}"));
    }

    private static List<string> Proved(string members) => Drops.Proved(Sources.Compile("App", [$"partial class App {{\n{members}\n}}"]));
}
