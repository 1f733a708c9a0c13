using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Tests;

public class MappingTests
{
    public const string JetBrains = """
        namespace JetBrains.Annotations
        {
            [System.Diagnostics.Conditional("JETBRAINS_ANNOTATIONS")] class PureAttribute : Attribute { }
            [System.Diagnostics.Conditional("JETBRAINS_ANNOTATIONS")] class MustDisposeResourceAttribute(bool value = true) : Attribute { }
            [System.Diagnostics.Conditional("JETBRAINS_ANNOTATIONS")]
            class MustUseReturnValueAttribute(string justification = null) : Attribute { public bool IsFluentBuilderMethod { get; set; } }
        }

        """;

    [Theory]
    [InlineData("MustUseReturnValue")]
    [InlineData("MustUseResultAttribute")]
    [InlineData("MustUse")]
    [InlineData("NoDiscardAttribute")]
    [InlineData("DoNotIgnoreAttribute")]
    [InlineData("CheckReturnValueAttribute")]
    public Task Must_use_in_any_namespace(string name) => Verify.Check($$"""
        namespace Any { class {{name}} : Attribute { } }
        class Code { [Any.{{name}}] int A() => 0; [return: Any.{{name}}] int B() => 0; void Run() { {|RVC0001:A()|}; {|RVC0001:B()|}; } }
        """);

    [Theory]
    [InlineData("CanIgnoreReturnValue")]
    [InlineData("MayIgnoreResult")]
    [InlineData("MayIgnore")]
    [InlineData("DiscardableResult")]
    [InlineData("FluentSyntax")]
    [InlineData("CollectionMutation")]
    public Task Ignorable_in_any_namespace(string name) => Verify.Full($$"""
        namespace Any { class {{name}}Attribute : Attribute { } }
        [Any.{{name}}] class Scope { public static int B() => 0; }
        class Code { [Any.{{name}}] int A() => 0; void Run() { A(); Scope.B(); } }
        """);

    [Fact]
    public Task Look_alikes_mean_nothing() => Verify.Full("""
        class PureAttribute : Attribute { }
        [UnspecifiedReturnValues] class Legacy { [Pure] public static int A() => 0; }
        class Code { [System.Runtime.CompilerServices.Discardable] int B() => 0; void Run() { Legacy.A(); {|RVC0001:B()|}; } }
        """);

    [Fact]
    public Task On_a_type() => Verify.Check(JetBrains + """
        class NoDiscardAttribute : Attribute { }
        class CheckReturnValueAttribute : Attribute { }
        [NoDiscard] class Outcome { public int Code() => 0; }
        [CheckReturnValue] class Query { public int Count() => 0; }
        [JetBrains.Annotations.MustDisposeResource] class Handle { public int Read() => 0; }
        class Code
        {
            T Get<T>() => default;
            void Run(Outcome outcome, Query query, Handle handle)
            {
                {|RVC0001:Get<Outcome>()|}; outcome.Code(); Get<Query>(); {|RVC0001:query.Count()|}; Get<Handle>(); handle.Read();
            }
        }
        """);

    [Theory]
    [InlineData("")]
    [InlineData("[System.Diagnostics.Conditional(\"NEVER\")]")]
    public async Task On_an_assembly_an_ID_names_one_member(string condition)
    {
        const string Uses = """
            class Code(Meter meter)
            {
                void Named() => meter.Read(); //! RVC0001
                void Others() { meter.Read(1); meter.Reset(); }
            }
            """;
        var library = $$"""
            [assembly: DoNotIgnore("M:Meter.Read"), DoNotIgnore("Meter.Reset")]
            {{condition}} [AttributeUsage(AttributeTargets.All, AllowMultiple = true)] class DoNotIgnoreAttribute(string id) : Attribute { }
            public class Meter { public int Read() => 0; public int Read(int scale) => 0; public int Reset() => 0; }

            """;

        await Marked.Check(library + Uses);
        await Marked.Expect(Uses, Setup.Facts(Mode.Check), new Build(library, Setup.Facts(Mode.Check), "Lib").ReferenceAssembly());
    }

    [Fact]
    public Task JetBrains_arguments() => Verify.Check(JetBrains + """
        class Cart
        {
            [JetBrains.Annotations.MustDisposeResource] int Open() => 0;
            [JetBrains.Annotations.MustDisposeResource(false)] int Borrow() => 0;
            [JetBrains.Annotations.MustUseReturnValue(IsFluentBuilderMethod = true)] Cart Put() => this;
            static Cart Create() => null;
            void Run(Cart cart)
            {
                {|RVC0001:Open()|}; Borrow();
                Put().Put(); cart?.Put().Put(); {|RVC0001:new Cart().Put().Put()|}; {|RVC0001:Create().Put()|};
            }
        }
        """);

    [Fact]
    public Task Custom_mappings_add_to_and_overrule_the_built_in_ones()
    {
        var facts = Setup.Facts(Mode.Check);
        facts.Mappings.AddRange([new("Acme.Checked", Mark.MustUse), new("Chainable", Mark.Ignorable), new("System.Diagnostics.Contracts.Pure", Mark.None)]);
        return Verify.With(facts, """
            namespace Acme { class CheckedAttribute : Attribute { } class ChainableAttribute : Attribute { } }
            [Acme.Checked] class Query { public int Count() => 0; [Acme.Chainable] public Query Hint() => this; }
            class Code { [System.Diagnostics.Contracts.Pure] int Pure() => 0; void Run(Query query) { {|RVC0001:query.Count()|}; query.Hint(); Pure(); } }
            """);
    }

    [Fact]
    public async Task A_justification_reaches_the_message_on_one_line() => Assert.Equal(
        ["The result of 'Code.Pay' is dropped. Keep the {0} receipt. Use it, or discard it with '_ ='."],
        await new Build(
            JetBrains + """class Code { [JetBrains.Annotations.MustUseReturnValue("Keep the {0}\r\n\treceipt")] int Pay() => 0; void Run() => Pay(); }""",
            Setup.Facts(Mode.Check)).Messages());
}
