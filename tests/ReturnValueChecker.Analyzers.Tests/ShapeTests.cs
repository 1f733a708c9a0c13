namespace ReturnValueChecker.Analyzers.Tests;

/// <summary>Must-use by signature, in check mode, in a library that has no marks.</summary>
public class ShapeTests
{
    private const string Vendor = """
        using System.Collections.Immutable;
        using System.Runtime.InteropServices;
        public readonly record struct Margin(double Left, TimeSpan Right)
        {
            public Margin Widen(double by) => this;
            public static Margin Add(Margin left, Margin right) => left;
            public Margin WriteTo(TextWriter writer) => this;
            public Margin Tap(Action act) => this;
            public Margin EnsurePositive() => this;
            public static Margin Parse(string text) => default;
        }
        public readonly struct Tags(ImmutableArray<string> names) { public Tags Add(string name) => new(names.Add(name)); }
        public struct Old { private readonly int days; public Old Next() => this; }
        public readonly struct Classes(List<string> names) { public Classes Add(string name) { names.Add(name); return this; } }
        public readonly struct Nested { private Classes Inner { get; } public Nested Add() => this; }
        public readonly struct Handle(IntPtr native) { public Handle Show() => new(native); }
        public readonly struct Facade { public Facade Log() => this; }
        public struct Counter { int count; public Counter Next() { count++; return this; } }
        public interface ITable : IQueryable<int> { }
        public interface IFeed { IAsyncEnumerable<int> ReadAll(); IObservable<int> Changes(); IEnumerable<string> Validate(); ITable Create(); T Get<T>(); }
        [ComImport, Guid("00000000-0000-0000-0000-000000000001")] public interface ICom { [PreserveSig] int Show(); [PreserveSig] uint Release(); int Count(); }
        public static class Helpers
        {
            public static IQueryable<int> Recent(this IQueryable<int> days) => days;
            public static Margin Flip(this Margin margin) => margin;
            public static DateTime Noon(this DateTime day) => day;
            public static Guid NotEmpty(Guid id) => id;
            public static Guid NotEmpty(this Guid id, string paramName) => id;
            public static Exception Missing(string name) => null;
            public static IOException Wrap(Exception inner) => null;
            public static Exception WithData(this Exception error) => error;
            public static Exception ThrowMissing() => throw null;
            public static Exception Catch(Action act) => null;
            public static bool TryParseColour(string text, out int colour) => (colour = 0) > 0;
            public static IEnumerable<int> Walk() { yield return 1; }
            [DllImport("libc")] public static extern int fsync(int file);
            [DllImport("libc")] public static extern bool isatty(int file);
        #nullable enable
            public static Exception? Close() => null;
        }
        """;

    private const string Uses = """
        class Code(Margin margin, Tags tags, Old old, Classes classes, Nested nested, Handle handle, Facade facade, Counter counter, IFeed feed, ICom com)
        {
            IEnumerable<int> Steps() { yield return 1; }
            System.Collections.IEnumerator Fade() { while (true) { yield return null; } }
            IEnumerable<int> Eager() { return Lazy(); IEnumerable<int> Lazy() { yield return 1; } }
            [IgnorableReturnValue] IQueryable<int> Warm() => null;

            void Lost(IQueryable<int> days, Exception error)
            {
                margin.Widen(2); //! RVC0001
                margin.Flip(); //! RVC0001
                Margin.Add(margin, margin); //! RVC0001
                DateTime.Now.Noon(); //! RVC0001
                tags.Add("a"); //! RVC0001
                old.Next(); //! RVC0001
                days.Recent(); //! RVC0001
                feed.ReadAll(); //! RVC0001
                feed.Changes(); //! RVC0001
                Helpers.Missing("day"); //! RVC0001
                Helpers.Wrap(error); //! RVC0001
                Helpers.TryParseColour("red", out _); //! RVC0001
                Helpers.fsync(1); //! RVC0001
                com.Show(); //! RVC0001
                Steps(); //! RVC0001
                Fade(); //! RVC0001
            }

            void Harmless(Exception error)
            {
                margin.WriteTo(null).Tap(null).EnsurePositive(); margin.WriteTo(null); margin.Tap(null); Margin.Parse("");
                Helpers.NotEmpty(Guid.Empty); Guid.Empty.NotEmpty("id");
                classes.Add("wide");
                nested.Add();
                handle.Show();
                facade.Log();
                counter.Next();
                feed.Validate(); feed.Create(); feed.Get<IQueryable<int>>(); feed.Get<Exception>();
                error.WithData(); Helpers.ThrowMissing(); Helpers.Catch(null); Helpers.Close();
                Helpers.isatty(1); com.Release(); com.Count();
                Helpers.Walk(); Eager(); Warm();
            }
        }
        """;

    [Fact]
    public async Task A_reference_assembly_and_source_give_the_same_findings()
    {
        var vendor = new Build(Vendor, Setup.Facts(Mode.Disable), "Vendor");

        await Marked.Expect(Uses, Setup.Facts(Mode.Check), vendor.ReferenceAssembly());
        await Marked.Expect(Uses, Setup.Facts(Mode.Check), vendor.Compilation.ToMetadataReference());
    }

    [Fact]
    public Task Every_mark_and_model_outranks_a_shape() => Marked.Check(
        """
        [UnspecifiedReturnValues] static class Legacy { public static IQueryable<int> Query() => null; }
        static class Modelled { public static IObservable<int> Start() => null; public static IEnumerable<int> Walk() { yield return 1; } }
        class Code { void Run() { Legacy.Query(); Modelled.Start(); Modelled.Walk(); } }
        """,
        """{ "version": 1, "ignorable": ["T:Modelled"] }""");

    [Fact]
    public Task An_action_result_matters_only_where_a_request_is_answered() => Marked.Check("""
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Mvc;
        class Door : ControllerBase
        {
            IActionResult Refuse() => null;
            public Task<IActionResult> OpenAsync() => null;
            void Guard() => Refuse(); //! RVC0001
            async Task Again() => await OpenAsync(); //! RVC0001
        }

        static class Endpoints
        {
            public static IResult Refuse() => null;
            static IResult Handle() { Refuse(); return null; } //! RVC0001
            static void Map() => TypedResults.MapGet("/", () => { Refuse(); }); //! RVC0001
        }

        class Tests(Door door)
        {
            async Task Opens() { await door.OpenAsync(); Endpoints.Refuse(); }
            async Task<IActionResult> Act() { await door.OpenAsync(); return await door.OpenAsync(); }
        }
        """ + Web.Types);
}
