using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Tool.Annotating;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Tests.Annotating;

public class EditingTests
{
    private const string Short = "«[IgnorableReturnValue] »";
    private const string Long = "«[ReturnValueChecker.IgnorableReturnValue] »";

    private const string Habits = """
        class C
        {
            @bool Add() => true;
            bool Sometimes() => true;
            bool Seldom() => true;
            bool Run() { Add(); Add(); Add(); Add(); _ = Add(); Sometimes(); Sometimes(); Sometimes(); Seldom(); return Add() && Sometimes(); }
        }
        """;

    [Theory]
    [InlineData("using System;\r\n«using ReturnValueChecker;\r\n»", Short)]
    [InlineData("using System; // why«\nusing ReturnValueChecker;»\nusing Zoo;\nusing static System.Math;\n", Short)]
    [InlineData("using Acme;«\nusing ReturnValueChecker;»\nusing System;\n", Short)]
    [InlineData("// Header\n«using ReturnValueChecker;\n»using Zoo;\n", Short)]
    [InlineData("#if NET\nusing System;\n#endif\n", Long)]
    [InlineData("", Long)]
    [InlineData("namespace Acme.ReturnValueChecker { }\nnamespace Acme { ", "«[global::ReturnValueChecker.IgnorableReturnValue] »")]
    public Task Several_marks_share_a_using_where_one_fits_in(string header, string mark) => new Code()
        .Project("Lib", "namespace Acme { public class A { } } namespace Zoo { public class Z { } }")
        .Project("App", $"{header}class C {{ {mark}C A() => this; {mark}C B() => this; }}{(header.EndsWith("{ ", StringComparison.Ordinal) ? "}" : "")}")
        .IsAnnotated();

    [Fact]
    public Task Marks_that_are_all_conditional_add_no_using() =>
        new Code().Project("App", $"using System;\n#if NET\nclass C {{ {Long}C A() => this; {Long}C B() => this; }}\n#endif\n").IsAnnotated();

    [Fact]
    public Task A_file_that_is_packed_as_source_is_left_alone() =>
        new Code().Project("App", "class C { C Add() => this; void Run() { Add(); } }").Packing("/App/Code.cs").IsAnnotated(discards: true);

    [Fact]
    public async Task A_method_that_two_projects_compile_is_listed_once()
    {
        const string Shared = $"class C {{ {Long}C Add() => this; }}";
        var annotation = await new Code().Project("App", Shared, file: "/Shared.cs").Project("Signed", Shared, file: "/Shared.cs").IsAnnotated();
        Assert.Equal("C.Add", Assert.Single(annotation.Marked).Name);
    }

    [Fact]
    public async Task Candidates_are_listed_with_their_counts_and_not_marked()
    {
        var candidate = Assert.Single((await Code.Of(Habits.Replace("@", "")).IsAnnotated()).Candidates);
        Assert.Equal(("C.Add", 4, 5), (candidate.Name, candidate.Drops, candidate.Calls));
    }

    [Fact]
    public async Task The_counts_of_a_base_include_the_calls_to_its_implementations()
    {
        var marked = Assert.Single((await Code.Of("interface I { «»I Add(); } class C : I { public I Add() => this; void Run() { Add().Add(); Add(); } }").IsAnnotated()).Marked);
        Assert.Equal(("I.Add", 2, 3), (marked.Name, marked.Drops, marked.Calls));
    }

    [Fact]
    public async Task Candidates_are_marked_on_request()
    {
        Assert.Empty((await Code.Of(Habits.Replace("@", "«»")).IsAnnotated(marksCandidates: true)).Candidates);
        Assert.Empty((await Code.Of(Habits.Replace("@", "«»")).IsAnnotated(named: "C.Add")).Candidates);
        var seldom = Habits.Replace("@", "").Replace("bool Seldom", "«»bool Seldom");
        Assert.Equal("C.Add", Assert.Single((await Code.Of(seldom).IsAnnotated(named: "C.Seldom")).Candidates).Name);
        var refusal = await Assert.ThrowsAsync<ToolException>(() => Code.Of(Habits.Replace("@", "")).IsAnnotated(named: "C.Ad"));
        Assert.Contains("The nearest is 'C.Add'", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task What_remains_is_discarded_where_every_framework_has_a_value()
    {
        var annotation = await Code.Of(
            """
            class C
            {
                «»C Add() => this;
                int Count(Action<int> each = null) => 0;
            #if OLD
                void Sometimes() { }
            #else
                int Sometimes() => 0;
            #endif
                void Run()
                {
                    Add();
                    «_ = »Count(_ => «{ var _1 = »Count()«; }»);
                    «_ = »Count(n => { Local(); «»C Local() => this; });
                    «_ = »new C();
                    Sometimes();
            #if OLD
                    «_ = »Count();
            #endif
                }
            }
            """,
            "OLD",
            "NEW").IsAnnotated(discards: true);
        Assert.Equal((8, 5, 1), (Annotator.Places(annotation.Before), annotation.Discards, Annotator.Places(annotation.After)));
    }

    [Theory]
    [InlineData("class C { C Add() => this; Missing field; }", "does not compile", "CS0246")]
    [InlineData("using System;\nusing Acme;\nnamespace Acme { class UnspecifiedReturnValuesAttribute : Attribute { } }\n[UnspecifiedReturnValues] class D { } class C { C A() => this; C B() => this; }", "would not compile", "CS0104")]
    public async Task Code_that_would_not_compile_is_refused_with_the_reason(string code, string message, string error)
    {
        var refusal = await Assert.ThrowsAsync<ToolException>(() => new Code().Project("App", code).IsAnnotated());
        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
        Assert.Contains(error, refusal.Details[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_error_in_code_that_the_design_time_build_generated_stops_nothing()
    {
        var annotation = await new Code()
            .Project("App", $"class C {{ {Long}C Add() => this; }}", generated: "[assembly: System.Reflection.AssemblyVersion(\"..0.0\")]")
            .IsAnnotated();
        Assert.Equal("CS7034", Assert.Single(annotation.After[0].Faults).Id);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    [InlineData("shift_jis", false)]
    public void Every_other_byte_survives_even_if_it_does_not_decode(string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Gen.Select(Gen.Byte.Array[0, 20], Gen.Byte.Array[0, 20]).Sample(
            (first, second) =>
            {
                // The blanks end whatever sequence the noise has started.
                byte[] head = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("//"), .. first, .. first, .. encoding.GetBytes("    ")];
                byte[] tail = [.. encoding.GetBytes("\r\n"), .. second];
                var position = encoding.GetString(head.AsSpan(hasMark ? encoding.Preamble.Length : 0)).Length;
                byte[] original = [.. head, .. tail];
                var text = SourceText.From(encoding.GetString(original.AsSpan(hasMark ? encoding.Preamble.Length : 0)), encoding);
                Assert.Equal([.. head, .. encoding.GetBytes("_ = "), .. tail], new FileEdit("Code.cs", text, [new(new(position, 0), "_ = ")]).Apply(original));
            },
            seed: "0000000000000",
            iter: 300,
            threads: 1);
    }

    [Fact]
    public void A_file_that_changed_meanwhile_is_not_overwritten() =>
        Assert.Contains("changed while", Assert.Throws<ToolException>(() => new FileEdit("Code.cs", SourceText.From("old"), []).Apply("new"u8.ToArray())).Message, StringComparison.Ordinal);
}
