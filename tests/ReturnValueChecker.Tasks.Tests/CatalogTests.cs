using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public class CatalogTests
{
    private static readonly List<Model> BuiltIn = ModelJson.ReadBuiltIn(Checkout.PathOf("sdk/models"));

    [Fact]
    public void The_catalog_says_all_that_the_models_do()
    {
        Assert.Equal(BuiltIn.SelectMany(Describe), CatalogFormat.Read(new StringReader(CatalogFormat.Write(BuiltIn))).SelectMany(Describe));

        static IEnumerable<string> Describe(Model model) =>
        [
            $"{CatalogFormat.NameOf(model)} {model.Origin} {string.Join(',', model.Packages)} {model.PackageVersions ?? "any"} {string.Join(',', model.Assemblies)}",
            .. model.Entries.Select(entry => $"{entry.Kind} {entry.Id} {entry.Reason}"),
        ];
    }

    [Fact]
    public void A_facts_file_lists_built_in_models_by_name_alone()
    {
        var facts = new Facts();
        facts.Models.AddRange(BuiltIn);

        Assert.Equal(BuiltIn.Select(model => (CatalogFormat.NameOf(model), 0)), FactsFormat.Read(FactsFormat.Write(facts)).Models.Select(model => (model.Path, model.Entries.Count)));
    }

    [Theory]
    [InlineData("T:Acme.Box`1", "Box")]
    [InlineData("M:Acme.Box`1.Lid.Open", "Lid")]
    [InlineData("M:Acme.Box`1.#ctor", "Box")]
    [InlineData("M:Acme.Box.Put``1(System.Collections.Generic.List{``0})", "Box")]
    [InlineData("M:Global.Run", "Global")]
    [InlineData("T:Global", "Global")]
    public void An_index_knows_the_simple_names_of_its_types(string id, string name)
    {
        var model = new Model("", ModelOrigin.Project);
        model.Add(EntryKind.MustUse, id);
        var index = new ModelIndex([model]);

        Assert.True(index.MayName(name));
        Assert.False(index.MayName("Acme"));
    }
}
