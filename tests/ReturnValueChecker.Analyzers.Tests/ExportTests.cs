using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Analyzers.Exporting;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Tests;

public class ExportTests
{
    private const string Consumer = "class Code { void Run(Lib lib) { lib.A(); lib.B(); } }";

    [Fact]
    public async Task Stripped_attributes_reach_a_consumer_with_their_reason()
    {
        var library = new Build(
            "using Checked = JetBrains.Annotations.MustUseReturnValueAttribute;" + MappingTests.JetBrains
            + """public class Lib { [Checked("Say \"hi\"\\t")] public int A() => 0; public int B() => 0; }""",
            Setup.Facts(Mode.Check),
            "Lib");

        Assert.Equal(
            ["""The result of 'Lib.A' is dropped. Say "hi"\t. Use it, or discard it with '_ ='."""],
            await new Build(Consumer, Setup.Facts(Mode.Check), "App", library.ReferenceAssembly()).Messages());
        Assert.Equal(["ReturnValueContractAttribute", "ReturnValueExportsAttribute"], AssemblyAttributes(library));
    }

    [Fact]
    public async Task A_consumer_can_unmap_an_exported_attribute()
    {
        var library = new Build(MappingTests.JetBrains + "public class Lib { [JetBrains.Annotations.Pure] public int A() => 0; public int B() => 0; }", Setup.Facts(Mode.Disable), "Lib");
        var unmapped = Setup.Facts(Mode.Check);
        unmapped.Mappings.Add(new("JetBrains.Annotations.Pure", Mark.None));

        Assert.Equal(["RVC0001 lib.A()"], await new Build(Consumer, Setup.Facts(Mode.Check), "App", library.ReferenceAssembly()).Findings());
        Assert.Empty(await new Build(Consumer, unmapped, "App", library.ReferenceAssembly()).Findings());
    }

    [Fact]
    public async Task A_librarys_model_of_a_base_class_decides_its_overrides_and_nothing_else()
    {
        var vendor = new Build("public class Vendor { public virtual int A() => 0; public int B() => 0; }", Setup.Facts(Mode.Check), "Vendor").ReferenceAssembly();
        var library = new Build("public class Lib : Vendor { public override int A() => 0; }", Setup.Facts(Mode.Check, """{ "version": 1, "mustUse": ["T:Vendor"] }"""), "Lib", vendor);

        Assert.Equal(["RVC0001 lib.A()"], await new Build(Consumer, Setup.Facts(Mode.Check), "App", vendor, library.ReferenceAssembly()).Findings());
    }

    [Fact]
    public async Task A_stripped_mark_on_a_constructor_reaches_a_consumer()
    {
        var facts = Setup.Facts(Mode.Check);
        facts.Mappings.Add(new("Joins", Mark.Ignorable));
        const string Library = """
            [System.Diagnostics.Conditional("NEVER")] class JoinsAttribute : Attribute;
            public class Plain { [Joins] public Plain() { } public Plain(int size) { } }
            [method: Joins] public class Primary(int size);
            """;
        var library = new Build(Library, facts, "Lib").ReferenceAssembly();
        const string Code = "class Code { void Run() { new Plain(); new Plain(1); new Primary(1); } }";

        Assert.Equal(["RVC0003 new Plain(1)"], await new Build(Code, Setup.Facts(Mode.Check), "App", library).Findings());
    }

    [Fact]
    public async Task In_an_IDE_a_conditional_mark_changes_no_assembly_attribute_and_still_reaches_a_consumer()
    {
        const string Library = "public class Lib { [System.Diagnostics.Contracts.Pure] public int A() => 0; public int B() => 0; }";
        var build = new Build("", Setup.Facts(Mode.Check), "Lib");
        var atDesignTime = CSharpSyntaxTree.ParseText(Library, new CSharpParseOptions(preprocessorSymbols: [Facts.DesignTimeSymbol]));
        var library = build.Compilation.ReplaceSyntaxTree(build.Compilation.SyntaxTrees.First(), atDesignTime);

        var run = CSharpGeneratorDriver.Create([new ExportsGenerator().AsSourceGenerator()], [build.FactsText]).RunGenerators(library).GetRunResult();

        Assert.Empty(run.GeneratedTrees);
        Assert.Equal(["RVC0001 lib.A()"], await new Build(Consumer, Setup.Facts(Mode.Check), "App", library.ToMetadataReference()).Findings());
    }

    [Fact]
    public void A_project_with_nothing_to_say_exports_nothing() => Assert.Empty(AssemblyAttributes(new Build(
        "public class Lib { [MustUseReturnValues] public int A() => 0; }",
        Setup.Facts(Mode.Check, """{ "version": 1, "ignorable": ["M:System.String.Trim"] }"""))));

    [Fact]
    public void A_stamp_in_source_comes_with_the_format() => Assert.Equal(
        ["MustUseReturnValuesAttribute", "ReturnValueContractAttribute"],
        AssemblyAttributes(new Build("[assembly: MustUseReturnValues]", Setup.Facts(Mode.Check))));

    [Fact]
    public async Task The_marks_of_a_newer_format_are_not_used()
    {
        var future = new Build(
            "[assembly: ReturnValueContract(2)] public class Lib { [MustUseReturnValues] public int A() => 0; public int B() => 0; }", Setup.Facts(Mode.Full), "Lib");

        Assert.Empty(await new Build(Consumer, Setup.Facts(Mode.Check), "App", future.ReferenceAssembly()).Findings());
    }

    private static IEnumerable<string> AssemblyAttributes(Build build) => build.Compilation.Assembly.GetAttributes().Select(attribute => attribute.AttributeClass.Name).Order();
}
