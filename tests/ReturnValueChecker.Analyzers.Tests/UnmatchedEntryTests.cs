namespace ReturnValueChecker.Analyzers.Tests;

public class UnmatchedEntryTests
{
    private const string Code = "namespace Acme { class Box<T> { public class Lid { public int Open<TKey>(TKey key, ref T[] items) => 0; public int Shut() => 0; } } }";

    [Fact]
    public async Task Entries_that_match_are_silent() => Assert.Empty(await new Build(Code, Setup.Facts(Mode.Check, """
        {
          "version": 1,
          "mustUse": ["N:Acme", "t:Acme.Box`1", "T:Acme.Box`1+Lid", "M:Acme.Box`1.Lid.Open", "M:Acme.Box`1.Lid.Open``1", "M:Acme.Box`1.Lid.Open``1(``0, `0[]@)"],
          "ignorable": ["M:Acme.Box`1.Lid.Shut()", "M:Acme.Box`1.#ctor", "M:System.Int32.TryParse"]
        }
        """)).Findings());

    [Fact]
    public async Task A_model_of_a_library_that_is_not_referenced_is_one_fault()
    {
        const string Model = """{ "version": 1, "mustUse": ["N:Vendor", "T:Vendor.Client"], "ignorable": ["M:Vendor.Client.Log"] }""";

        var message = Assert.Single(await new Build(Code, Setup.Facts(Mode.Check, Model)).Messages());

        Assert.Contains("Nor does any other of the model's 3 entries", message, StringComparison.Ordinal);
        var partly = Setup.Facts(Mode.Check, Model.Replace("N:Vendor", "N:Acme", StringComparison.Ordinal));
        Assert.Equal(["RVC1003", "RVC1003"], await new Build(Code, partly).Findings());
    }

    [Theory]
    [InlineData("M:Acme.Box`1.Lid.Shtu", "The nearest that the type declares is 'M:Acme.Box`1.Lid.Shut'.")]
    [InlineData("M:Acme.Box`1.Lid.Shut(System.Int32)", "The nearest that the type declares is 'M:Acme.Box`1.Lid.Shut()'.")]
    [InlineData("T:Acme.Box", "give the model a \"package\"")]
    [InlineData("T:Acme", "give the model a \"package\"")]
    [InlineData("N:Acme.Billing", "give the model a \"package\"")]
    public async Task An_entry_that_matches_nothing_is_reported_at_its_line(string id, string advice)
    {
        var build = new Build(Code, Setup.Facts(Mode.Check, $"{{ \"version\": 1,\n\"mustUse\": [\n\"{id}\"] }}"));

        var diagnostic = Assert.Single(await build.Diagnostics()).ToString();

        Assert.StartsWith($"/model.json(3,1): warning RVC1003: The entry '{id}' matches nothing", diagnostic, StringComparison.Ordinal);
        Assert.Contains(advice, diagnostic, StringComparison.Ordinal);
    }
}
