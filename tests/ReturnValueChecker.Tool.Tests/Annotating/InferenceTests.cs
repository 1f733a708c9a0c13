namespace ReturnValueChecker.Tool.Tests.Annotating;

public class InferenceTests
{
    [Fact]
    public Task The_mark_goes_on_the_base_when_every_implementation_agrees() => Code.Of("""
        interface IBuilder { «»IBuilder Add(); }
        class First : IBuilder { public virtual IBuilder Add() => this; }
        class Derived : First { public override Derived Add() { base.Add(); return this; } }
        class Explicit : IBuilder { IBuilder IBuilder.Add() => this; }
        class Stub : IBuilder { public IBuilder Add() => throw new NotSupportedException(); }
        abstract class Fluent<T> { protected abstract T Self { get; } «»public T Set() => Self; «»public abstract T Reset(); }
        class Concrete : Fluent<Concrete> { protected override Concrete Self => this; public override Concrete Reset() => Set(); }
        static class Extensions { «»public static IBuilder Twice(this IBuilder builder) => builder.Add().Add(); }
        """).IsAnnotated();

    [Fact]
    public Task One_dissenting_implementation_leaves_the_base_and_its_callers_alone() => Code.Of("""
        interface ILog { ILog With(); }
        class Silent : ILog { public ILog With() => this; }
        class Mutable : ILog { «»public ILog With() => this; void Use() { With(); } }
        class Unaware { public ILog With() => null; }
        class Inheriting : Unaware, ILog { }
        static class Extensions { public static ILog Twice(this ILog log) => log.With(); }
        interface IPick { object Pick(object a, object b); }
        class Left : IPick { public object Pick(object a, object b) => a; }
        class Right : IPick { public object Pick(object a, object b) => b; }
        interface IBoxed { IBoxed Add(); }
        struct Value : IBoxed { public IBoxed Add() => this; }
        """).IsAnnotated();

    [Fact]
    public Task What_others_are_meant_to_implement_may_return_anything() => Code.Of("""
        interface IUnimplemented { Node Get(); }
        abstract class Visitor<TResult> { public abstract TResult Visit(Node node); }
        class Rewriter : Visitor<Node> { public override Node Visit(Node node) => node; }
        class Node
        {
            public virtual Node Rewrite(Node node) => node;
            public virtual Node Later() => throw new NotImplementedException();
            Node ViaInterface(IUnimplemented source) => source is null ? this : source.Get();
            Node ViaStub(bool now) => now ? this : Later();
            static Node Fail() => throw new Exception();
            «»Node ViaFailure(bool fine) => fine ? this : Fail();
        }
        """).IsAnnotated();

    [Fact]
    public Task A_bare_cast_of_an_argument_is_marked_only_if_it_is_used_as_a_check() => Code.Of("""
        class C
        {
            static T As<T>(object value) => (T)value;
            «»static T Require<T>(object value) => (T)value;
            «»static T Track<T>(object value) { Require<T>(value); return As<T>(value); }
        }
        """).IsAnnotated();

    [Fact]
    public Task No_mark_contradicts_or_repeats_another() => Code.Of("""
        class Base { public virtual Base Add() => this; [IgnorableReturnValue] public virtual Base Done() => this; [MustUseReturnValues] public virtual Base Strict() => this; }
        class Derived : Base
        {
            [MustUseReturnValues] public override Base Add() => this;
            public override Base Done() => this;
            public override Base Strict() => this;
            void Use() { Strict(); }
        }

        class Copy : ICloneable { public object Clone() => this; }
        [UnspecifiedReturnValues] class Legacy { Legacy Add() => this; }
        """).IsAnnotated();

    [Fact]
    public Task Partial_methods_local_functions_and_extension_blocks_are_marked() => Code.Of("""
        partial class C
        {
            «»public partial C Part();
            public partial C Part() => this;
            void Run() { Echo(1); «»static int Echo(int n) => n; }
        }

        static class Extensions
        {
            extension(C c)
            {
                «»public C Chain() => c.Part();
                «»public string Argument(string text) => text;
                «»public C Both() => Chain(c.Chain());
                public C Choice(C other) => other ?? c;
                public string Label(string text) => c.Argument(text + "!");
            }
        }
        """).IsAnnotated();

    [Fact]
    public Task Target_frameworks_must_agree() => Code.Of(
        """
        class C
        {
            C Differs()
            {
        #if OLD
                return new C();
        #else
                return this;
        #endif
            }

            «»C Agrees()
            {
        #if OLD
                return (C)this;
        #else
                return this;
        #endif
            }

        #if OLD
            «»C Twice() => this;
            C Split() => this;
        #else
            «»C Twice() => this;
            C Split() => null;
        #endif

        #if OLD
            public
        #endif
            C Modifier() => this;

            public virtual C Overridden() => this;
        }

        #if NEVER
        class D : C { public override C Overridden() => new D(); }
        #endif
        """,
        "OLD",
        "NEW").IsAnnotated();

    [Fact]
    public Task Inference_crosses_projects_in_both_directions() => new Code()
        .Project("Lib", "public class Writer { «[ReturnValueChecker.IgnorableReturnValue] »public Writer Write() => this; public virtual Writer Indent() => this; }")
        .Project("Plain", "public class Indented : Writer { public override Writer Indent() => new(); public Writer Line() => Write(); }", hasPackage: false)
        .Project("App", "class Page { «[ReturnValueChecker.IgnorableReturnValue] »Writer Title(Indented writer) => writer.Line(); }")
        .IsAnnotated();

    [Fact]
    public Task A_file_that_is_shared_with_a_project_without_the_package_is_left_alone() => new Code()
        .Project("App", "class C { C Add() => this; }", file: "/Shared.cs")
        .Project("Plain", "class C { C Add() => this; }", hasPackage: false, file: "/Shared.cs")
        .IsAnnotated();

    [Theory]
    [InlineData("/App/Form.Designer.cs", "")]
    [InlineData("/App/Code.cs", "// <auto-generated/>\n")]
    [InlineData("/App/Code.cs", "[System.CodeDom.Compiler.GeneratedCode(null, null)]")]
    public Task Generated_code_is_left_alone(string file, string header) => new Code().Project("App", header + "class C { C Add() => this; }", file: file).IsAnnotated();
}
