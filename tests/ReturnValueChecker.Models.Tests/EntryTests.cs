using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Models.Tests;

public class EntryTests
{
    public static TheoryData<string> Models() => [.. BuiltIn.OfLibraries.Select(BuiltIn.NameOf)];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_entry_names_something_in_a_tested_version(string name)
    {
        var model = BuiltIn.Named(name);
        var sets = ReferenceSet.All.Where(set => set.Models.Contains(model)).ToList();

        Complete.None([.. model.Entries.Where(entry => !sets.Exists(set => Resolves(entry, set))).Select(entry => $"Line {entry.Line}: {entry.Id}")]);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Entries_follow_the_rules_for_built_in_models(string name)
    {
        var model = BuiltIn.Named(name);

        Complete.None(
        [
            .. model.Entries.Where(entry => NeedsReason(entry.Kind) && entry.Reason is null).Select(entry => $"{entry.Id} has no reason"),
            .. model.Entries.Where(entry => entry.Id[0] == 'N' && model.Assemblies.Count == 0).Select(entry => $"{entry.Id} reaches other people's assemblies"),
            .. model.Entries.CountBy(entry => (entry.Kind, entry.Id)).Where(count => count.Value > 1).Select(count => $"{count.Key.Id} is listed twice"),
        ]);
    }

    [Theory]
    [InlineData("M:Moq.Mock`1.Setup", true)]
    [InlineData("M:Moq.Mock`1.Setpu", false)]
    [InlineData("M:Moq.Mock`1.VerifyAll", false)]
    [InlineData("M:Moq.Mock`1.Setup(System.String)", false)]
    [InlineData("T:Moq.MethodCall", false)]
    [InlineData("N:Moq", true)]
    [InlineData("N:Serilog", false)]
    public void A_typo_an_inherited_or_hidden_member_and_a_foreign_namespace_do_not_resolve(string id, bool resolves) =>
        Assert.Equal(resolves, Resolves(new(BuiltIn.Named("testing/moq"), EntryKind.Ignorable, id, null, 0), ReferenceSet.Named("Newest")));

    private static bool NeedsReason(EntryKind kind) =>
        kind is EntryKind.MustUse or EntryKind.MustUseWhenReturned or EntryKind.MustUseInStrict or EntryKind.MustFinish;

    private static bool Resolves(ModelEntry entry, ReferenceSet set) => EntryResolver.Resolve(entry.Id, set.Compilation.GlobalNamespace).Any(symbol => symbol switch
    {
        INamespaceSymbol scope => scope.GetTypeMembers().Any(type => IsVisible(type) && entry.Model.ScopesReach(type.ContainingAssembly.Name, "")),
        _ => IsVisible(symbol),
    });

    private static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal
        && (symbol.ContainingType is null || IsVisible(symbol.ContainingType));
}
