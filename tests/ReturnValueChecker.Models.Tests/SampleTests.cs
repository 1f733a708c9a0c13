using System.Globalization;

namespace ReturnValueChecker.Models.Tests;

public class SampleTests
{
    public static TheoryData<string, string> Cases()
    {
        var cases = new TheoryData<string, string>();
        foreach (var set in ReferenceSet.All)
        {
            foreach (var model in set.Models.Intersect(BuiltIn.OfLibraries))
            {
                cases.Add(BuiltIn.NameOf(model), set.Name);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Bugs_are_reported_and_idioms_are_not(string model, string set)
    {
        var sample = new Sample(model, ReferenceSet.Named(set));

        Complete.None(sample.CompilerErrors());
        Assert.NotEmpty(sample.Expected(Setting.Check));
        foreach (var setting in Enum.GetValues<Setting>())
        {
            var (expected, reported) = (sample.Expected(setting), await sample.Reported(setting));
            var missed = expected.Except(reported).Select(line => $"{setting} misses {line}");
            var extra = reported.Except(expected).Select(line => $"{setting} reports {line}");
            Complete.None([.. missed, .. extra]);
            Assert.Equal(expected, reported);
        }
    }

    [Theory]
    [InlineData("libraries/aspnetcore-mvc", "'ControllerBase.BadRequest' is dropped. The response is never sent.")]
    [InlineData("libraries/aspnetcore-security", "'UserManager.CreateAsync' is dropped. A failure goes unnoticed")]
    [InlineData("libraries/efcore", "'EntityFrameworkQueryableExtensions.Include' is dropped. The query is not changed")]
    [InlineData("libraries/mongodb", "'UpdateDefinitionExtensions.Set' is dropped. Definitions are immutable")]
    [InlineData("libraries/npgsql", "'NpgsqlConnection.BeginTransaction' is dropped. The transaction is never committed")]
    [InlineData("libraries/roslyn", "'ClassDeclarationSyntax.WithMembers' is dropped. Syntax is immutable")]
    [InlineData("testing/awesomeassertions", "'AssertionExtensions.Should' is dropped. Nothing is asserted")]
    public async Task A_message_says_why_the_result_matters(string model, string words)
    {
        var diagnostics = await new Sample(model, ReferenceSet.Named("Newest")).Diagnostics(Setting.Check);

        Assert.Contains(diagnostics, diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture).Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_sample_has_a_model_and_every_model_a_sample() => Assert.Equal(
        BuiltIn.OfLibraries.Select(model => Path.GetFullPath(Path.Combine(Sample.Folder, BuiltIn.NameOf(model) + ".cs"))).Order(),
        Directory.GetFiles(Sample.Folder, "*", SearchOption.AllDirectories).Order());
}
