using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Drafting;
using ReturnValueChecker.Tool.Tests.Annotating;

namespace ReturnValueChecker.Tool.Tests.Drafting;

public class ModelDraftTests
{
    // The methods that hand back an input are those whose name starts with Same.
    private const string Library = """
        using System;
        using System.Collections.Generic;
        namespace Acme;
        public interface IBuilder<T> { IBuilder<T> SameAdd(T item); IBuilder<T> With(); IBuilder<T> Unimplemented(int n) => throw new Exception(); }
        class Hidden : IBuilder<int> { IBuilder<int> IBuilder<int>.SameAdd(int item) => this; public IBuilder<int> With() => this; }
        class Unaware { public IBuilder<string> With() => null; }
        class Other : Unaware, IBuilder<string> { public IBuilder<string> SameAdd(string item) => this; }
        public class Writer<TSelf> where TSelf : Writer<TSelf>
        {
            Writer<TSelf> next;
            public TSelf Same() { Console.Write(1); return (TSelf)this; }
            public TSelf Same(string text) => text is null ? Same() : Same(text[1..]).Same();
            public TSelf Same(int n) { try { switch (n) { case 0: case 1: case 2: return this as TSelf; default: throw new Exception(); } } catch (Exception) when (n > 0) { return Same(); } finally { next = null; } }
            protected TSelf Same<A, B>(Dictionary<A, B[]>.Enumerator a, ref int[,] b, in (int, TSelf)? c, Inner<A> d, nint e) => Same();
            public unsafe TSelf Same(byte* bytes, delegate*<int, void> callback) => Same();
            public Writer<TSelf> New(bool same) => same ? this : new Writer<TSelf>();
            public Writer<TSelf> Last() { var node = this; while (node.next != null) node = node.next; return node; }
            public Writer<TSelf> Caught() { var result = this; try { Console.Write(1); } catch { result = next; } return result; }
            public virtual Writer<TSelf> Indent() => this;
            public Writer<TSelf> ViaVirtual() => Indent();
            public class Inner<U> { public U SameItem(U item, TSelf other) => item; }
        }

        class Indenting : Writer<Indenting> { public override Writer<Indenting> Indent() => new Indenting(); }
        public enum Colour { Red }
        public delegate int Callback();
        public struct Point
        {
            public int X;
            public Point Moved() { var copy = this; copy.X++; return copy; }
            public static Point Moved(Point p) { p.X++; return p; }
        }

        public static class Helpers
        {
            public static T SameTrack<T>(T item) { Console.Write(item.ToString() + item.Equals(new object())); return item; }
            public static string SameGuard(string name, string value) => SameTrack(value) ?? throw new ArgumentNullException(name);
            public static IBuilder<T> SameTwice<T>(this IBuilder<T> builder, T item) => builder.SameAdd(item).SameAdd(item);
            public static System.Text.StringBuilder SameQuote(System.Text.StringBuilder text) => text.Append('"');
            public static int Max(int a, int b) => a > b ? a : b;
            public static string Trimmed(string text) { text = text.Trim(); return text; }
            public static int Parsed(int n) { int.TryParse("1", out n); return n; }
            public static int Number(Colour colour) => (int)colour;
            public static object Boxed(int n) => n;
            public static string Tested(object o) => o as string;
            public static int[] Of(params int[] items) => items;
            public static System.Threading.Tasks.Task Watch(System.Threading.Tasks.Task task) => task;
            public static string Throws() => throw new Exception();
        }
        """;

    [Theory]
    [InlineData(OptimizationLevel.Debug)]
    [InlineData(OptimizationLevel.Release)]
    public void The_draft_names_exactly_the_methods_that_hand_back_an_input(OptimizationLevel level)
    {
        var image = Compile(level);
        var model = ModelJson.Parse(ModelDraft.Of(image, "Acme.dll").ToJson(), "acme.json", ModelOrigin.Project);
        var root = CSharpCompilation.Create("App", references: [.. Code.Framework, MetadataReference.CreateFromImage(image)]).GlobalNamespace;
        var named = model.Entries.ToLookup(entry => entry.Kind, entry => Assert.Single(EntryResolver.Resolve(entry.Id, root)));
        Assert.Equal(["Helpers", "IBuilder", "Point", "Writer", "Inner"], named[EntryKind.MustUse].Select(type => type.Name));
        Assert.Equal(
            named[EntryKind.MustUse].Cast<ITypeSymbol>().SelectMany(type => type.GetMembers()).Where(member => member.Name.StartsWith("Same", StringComparison.Ordinal)).Select(SymbolIds.Id).Order(),
            named[EntryKind.Ignorable].Select(SymbolIds.Id).Order());
    }

    [Fact]
    public void Every_entry_for_the_core_library_resolves()
    {
        var draft = ModelDraft.Of(File.ReadAllBytes(typeof(object).Assembly.Location), "System.Private.CoreLib.dll");
        var root = CSharpCompilation.Create("App", references: Code.Framework).GlobalNamespace;
        Assert.DoesNotContain(draft.MustUse.Concat(draft.Ignorable), id => !EntryResolver.Resolve(id, root).Any());
        Assert.Contains("M:System.Text.StringBuilder.AppendLine(System.String)", draft.Ignorable);
        Assert.DoesNotContain(draft.Ignorable, id => id.StartsWith("M:System.String.Trim", StringComparison.Ordinal) || id.StartsWith("M:System.Math.Max", StringComparison.Ordinal));
    }

    [Fact]
    public void Files_without_IL_are_refused_with_the_reason()
    {
        var native = Compile(OptimizationLevel.Release);
        var headers = new PEHeaders(new MemoryStream(native));
        const int RuntimeHeaderEntry = 208;
        Array.Clear(native, headers.PEHeaderStartOffset + RuntimeHeaderEntry, 8);
        Assert.Contains("native code", Refusal(native), StringComparison.Ordinal);
        Assert.Contains("reference assembly", Refusal(Compile(OptimizationLevel.Release, new(metadataOnly: true, includePrivateMembers: false))), StringComparison.Ordinal);
        Assert.Contains("not a .NET assembly", Refusal([]), StringComparison.Ordinal);
        Assert.Contains("not a .NET assembly", Refusal("plain text, longer than any header could be"u8.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_assembly_gives_a_valid_draft_or_a_refusal()
    {
        var image = Compile(OptimizationLevel.Release);
        var random = new Random(1);
        for (var i = 0; i < 1500; i++)
        {
            var damaged = (byte[])image.Clone();
            for (var count = 0; count < 3; count++)
            {
                damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
            }

            var fault = Record.Exception(() => ModelJson.Parse(ModelDraft.Of(damaged, "Acme.dll").ToJson(), "acme.json", ModelOrigin.Project));
            Assert.True(fault is null or ToolException, fault?.ToString());
        }
    }

    private static string Refusal(byte[] image) => Assert.Throws<ToolException>(() => ModelDraft.Of(image, "Acme.dll")).Message;

    private static byte[] Compile(OptimizationLevel level, EmitOptions options = null)
    {
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Acme", [CSharpSyntaxTree.ParseText(Library)], Code.Framework, new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: level, allowUnsafe: true, deterministic: true))
            .Emit(image, options: options);
        Assert.DoesNotContain(result.Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return image.ToArray();
    }
}
