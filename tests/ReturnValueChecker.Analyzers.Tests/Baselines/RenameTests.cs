using Microsoft.CodeAnalysis.Diagnostics;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Tests.Baselines;

public class RenameTests
{
    private const string Shop = """
        namespace Shop;
        class Cart
        {
            Action tidy = () => "".Trim();
            public Cart(Item item) { Total(); }
            int Size { get { "".Trim(); return 0; } }
            public int Total() => 0;
            void Add(string code) { code.Trim(); code.Trim(); new Item(); }
            void Add(int count) { "".Trim(); }
            void Remove(string code) { code.Trim(); int Local() => 0; Local(); }
            void Merge(Cart other) { other.Total(); }
            Task<int> LoadAsync() => null;
            string Show(int width) { return $"{LoadAsync()}"; }
            void Start(long id) { var loading = LoadAsync(); }
            void Visit(List<int> ids) { ids.ForEach(async id => await LoadAsync()); }
            string Clean(string code) => code.Trim();
            [IgnorableReturnValue] void Close() { }
        }
        class Item { void Add(string code) { code.Trim(); } void Pay(Cart cart) { cart.Total(); } }
        """;

    [Theory]
    [InlineData("Add(string code)", "Add(string code, int count)")]
    [InlineData("Remove(string code)", "Remove<T>(T key, string code)")]
    [InlineData(") { ", ", bool now) { ")]
    [InlineData("Remove", "Delete")]
    [InlineData("Cart", "Basket")]
    [InlineData("Item", "Article")]
    [InlineData("Shop", "Store.Front")]
    [InlineData("Total", "Sum")]
    [InlineData("LoadAsync", "ReadAsync")]
    [InlineData("Size", "Count")]
    [InlineData("tidy", "clear")]
    [InlineData("Close", "Shut")]
    public async Task An_entry_follows_its_member_and_its_callee_and_an_update_rewrites_it(string old, string replacement)
    {
        var changed = Shop.Replace(old, replacement, StringComparison.Ordinal).Replace("(, ", "(", StringComparison.Ordinal);
        var baselined = await Baselined.After(Shop, changed);

        Assert.Empty(await baselined.Findings());
        Assert.Equal(await new Baselined(changed, []).Updated(BaselineUpdate.AcceptAll), await baselined.Updated(BaselineUpdate.Prune));
    }

    [Fact]
    public async Task The_sample_has_findings_of_every_shape() => Assert.Equal(
        ["RVC0001", "RVC0002", "RVC0003", "RVC0005", "RVC0007", "RVC0008"],
        (await new Baselined(Shop, []).Updated(BaselineUpdate.AcceptAll)).Select(key => key.Rule).Distinct());

    [Theory]
    [InlineData("void A(string s, int n) { s.Trim(); s.Trim('x'); }", "RVC0001 s.Trim('x')")]
    [InlineData("void A(string s, int n) { s.Trim(); s.ToUpper(); }", "RVC0001 s.ToUpper()")]
    [InlineData("void A(string s, int n) { s.Trim(); } void B(string s) { s.Trim('x'); }", "RVC0001 s.Trim('x')")]
    [InlineData("void A(string s) { } void B(string s) { s.Trim(); }", "RVC1009", "RVC0001 s.Trim()")]
    [InlineData("void B(string s, int n) { s.Trim(); }", "RVC1009", "RVC0001 s.Trim()")]
    [InlineData("void B(string s) { s.Trim(); } void C(string s) { s.Trim('x'); }", "RVC1009", "RVC0001 s.Trim()", "RVC0001 s.Trim('x')")]
    [InlineData("void A(string s) { s.TrimEnd(); }", "RVC1009", "RVC0001 s.TrimEnd()")]
    [InlineData("\n#if DEBUG\nvoid A(string s) { s.Trim(); }\n#endif\nvoid B(string s) { s.Trim('x'); }", "RVC0001 s.Trim('x')")]
    [InlineData("string B(string s) => s.Trim();", "RVC1009")]
    public async Task No_new_finding_gets_through(string members, params string[] expected)
    {
        var baselined = await Baselined.After("class Code { void A(string s) { s.Trim(); } }", $"class Code {{ {members} }}");

        Assert.Equal(expected, await baselined.Findings());
        Assert.Equal(expected.Contains("RVC1009") ? 0 : 1, (await baselined.Updated(BaselineUpdate.Prune)).Count);
    }

    [Fact]
    public async Task A_member_takes_over_from_neither_of_two_that_are_as_likely()
    {
        var baselined = await Baselined.After(
            "class Code { void A(string s) { s.Trim(); } void B(string s) { s.Trim(); } }",
            "class Code { void C(string s) { s.Trim(); } }");

        Assert.Equal(["RVC1009", "RVC0001 s.Trim()"], await baselined.Findings());
    }

    [Fact]
    public async Task An_editor_that_analyses_one_member_agrees_with_the_build()
    {
        var build = (await Baselined.After(Shop, Shop.Replace("Cart", "Basket", StringComparison.Ordinal))).Build();
        var file = build.Compilation.SyntaxTrees.First();
        var analysis = build.Compilation.WithAnalyzers([new ReturnValueAnalyzer()], new AnalyzerOptions([build.FactsText]));

        foreach (var line in (await file.GetTextAsync()).Lines.Reverse())
        {
            Assert.Empty(await analysis.GetAnalyzerSemanticDiagnosticsAsync(build.Compilation.GetSemanticModel(file), line.Span, default));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("M:")]
    [InlineData("M:(")]
    [InlineData("M:.`(`.")]
    [InlineData("T:..")]
    public async Task An_ID_that_was_mistyped_is_merely_stale(string id) => Assert.Equal(
        ["RVC1009", "RVC0001 s.Trim()"],
        await new Baselined("class Code { void A(string s) { s.Trim(); } }", [new("RVC0001", id, id), new("RVC0001", "M:Code.A(System.String)", id)]).Findings());
}
