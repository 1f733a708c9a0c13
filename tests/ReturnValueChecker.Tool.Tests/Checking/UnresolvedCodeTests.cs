using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Tool.Checking;
using ReturnValueChecker.Tool.Tests.Annotating;

namespace ReturnValueChecker.Tool.Tests.Checking;

public sealed class UnresolvedCodeTests
{
    [Theory]
    [InlineData(true, "void M(string t) { Assert.Throws(() => { «t.Trim()»; }); }")]
    [InlineData(true, "void M(string t) { Missing action = () => «t.Trim()»; }")]
    [InlineData(true, "[ExpectedException] void M(string t) { «t.Trim()»; }")]
    [InlineData(true, "[Chainable] int N() => 0; void M() { «N()»; }")]
    [InlineData(true, "public override int N() => 0; void M() { «N()»; }")]
    [InlineData(false, "[Fact] Missing M(string t) { Other(); «t.Trim()»; }")]
    [InlineData(false, "void M(string t) { System.Action action = () => { Other(); «t.Trim()»; }; }")]
    public void A_finding_is_held_back_only_where_what_is_missing_could_excuse_it(bool isHeldBack, string members)
    {
        var marked = $"class C : Unknown {{ {members} }}";
        var tree = CSharpSyntaxTree.ParseText(marked.Replace("«", "").Replace("»", ""));
        var location = Location.Create(tree, new(marked.IndexOf('«'), marked.IndexOf('»') - marked.IndexOf('«') - 1));
        var compilation = CSharpCompilation.Create("App", [tree], Code.Framework);

        Assert.Equal(isHeldBack, UnresolvedCode.Surrounds(Diagnostic.Create(Descriptors.DroppedResult, location), compilation, default));
    }
}
