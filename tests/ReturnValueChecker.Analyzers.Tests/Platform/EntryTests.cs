using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.ModelCoverage;

namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class EntryTests
{
    private static readonly List<JudgedMethod> Current = Surface.Of(Frameworks.Current, Frameworks.Models);

    private static IEnumerable<ModelEntry> Entries => Frameworks.Models.SelectMany(model => model.Entries);

    [Fact]
    public void Every_entry_names_something_in_its_framework() => Assert.Empty(
        from entry in Entries
        let framework = entry.Model.Packages.Count > 0 ? Frameworks.Desktop
            : Path.GetFileName(entry.Model.Path) == "netframework.json" ? Frameworks.NetFramework
            : Frameworks.Current
        where !EntryResolver.Resolve(entry.Id, framework.GlobalNamespace).Any()
        select Place(entry));

    [Fact]
    public void No_entry_has_two_verdicts() =>
        Assert.Empty(Entries.Where(entry => entry.Kind.IsVerdict()).GroupBy(entry => entry.Id).SelectMany(same => same.Skip(1)).Select(Place));

    [Fact]
    public void Every_must_use_entry_has_a_reason() => Assert.Empty(Entries.Where(entry => entry is { Kind: EntryKind.MustUse, Reason: null }).Select(Place));

    [Fact]
    public void Every_namespace_is_limited_to_the_platforms_assemblies() =>
        Assert.Empty(Entries.Where(entry => entry.Id[0] == 'N' && entry.Model.Assemblies.Count == 0).Select(Place));

    [Fact]
    public void Nine_in_ten_public_methods_have_a_verdict()
    {
        Assert.InRange(Current.Count, 15_000, 20_000);
        Assert.InRange(Current.Coverage(), 0.9, 1);
    }

    [Theory]
    [InlineData("net472")]
    [InlineData("netstandard2.0")]
    public void A_method_has_the_same_verdict_on_an_older_framework(string framework)
    {
        var today = Current.ToLookup(method => method.Symbol.OverloadId(), method => method.Verdict.Usage);
        var shared = Surface.Of(framework == "net472" ? Frameworks.NetFramework : Frameworks.NetStandard, Frameworks.Models)
            .FindAll(method => today.Contains(method.Symbol.OverloadId()));

        Assert.True(shared.Count > 5_000, $"Only {shared.Count} methods were compared.");
        Assert.Empty(
            from method in shared
            where !today[method.Symbol.OverloadId()].Contains(method.Verdict.Usage)
            select $"{method.Symbol.OverloadId()} is {method.Verdict.Usage}");
    }

    [Fact]
    public void Without_its_exceptions_the_model_shows_its_mutators_as_suspects()
    {
        var scopesOnly = new Model("", ModelOrigin.BuiltIn);
        scopesOnly.Add(EntryKind.MustUse, "T:System.Text.StringBuilder");
        scopesOnly.Add(EntryKind.MustUse, "T:System.Text.Encoder");
        scopesOnly.Add(EntryKind.MustUse, "T:System.WeakReference`1");

        Assert.Equal(
            [
                "System.Text.Encoder: GetByteCount (buffer), GetBytes (buffer)",
                "System.Text.StringBuilder: Append (verb chains out), AppendFormat (verb chains), AppendJoin (verb chains), AppendLine (verb chains out), "
                    + "Clear (verb chains), EnsureCapacity (verb), Insert (verb chains), Remove (verb chains), Replace (verb chains)",
                "System.Text.StringBuilder.ChunkEnumerator: MoveNext (verb)",
                "System.WeakReference<T>: TryGetTarget (out)",
            ],
            Report.Suspects(Surface.Of(Frameworks.Current, [scopesOnly])).Skip(1));
    }

    private static string Place(ModelEntry entry) => $"{Path.GetFileName(entry.Model.Path)}({entry.Line}): {entry.Id}";
}
