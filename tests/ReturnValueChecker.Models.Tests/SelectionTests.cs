using ReturnValueChecker.Tasks.Dependencies;

namespace ReturnValueChecker.Models.Tests;

public class SelectionTests
{
    // The same code as another tested package.
    private static readonly string[] UntestedPackages =
        ["Dapper.StrongName", "MonoGame.Framework.WindowsDX", "Oracle.ManagedDataAccess", "Stub.System.Data.SQLite.Core.NetFramework"];

    [Theory]
    [MemberData(nameof(EntryTests.Models), MemberType = typeof(EntryTests))]
    public void A_model_names_real_packages_and_a_range(string name)
    {
        var model = BuiltIn.Named(name);

        Assert.NotEmpty(model.Packages);
        Assert.NotNull(model.PackageVersions);
        Complete.None([.. model.Packages.Except(UntestedPackages).Except(ReferenceSet.All.SelectMany(set => set.Dependencies).Select(dependency => dependency.Name))]);
    }

    [Fact]
    public void Every_tested_version_of_a_modelled_package_selects_a_model_by_itself()
    {
        var modelled = BuiltIn.OfLibraries.SelectMany(model => model.Packages).ToHashSet();
        var tested = ReferenceSet.All.SelectMany(set => set.Dependencies).Where(dependency => modelled.Contains(dependency.Name));

        Complete.None([.. tested.Where(dependency => Selected(dependency).Count == 0).Select(dependency => dependency.ToString())]);
    }

    [Theory]
    [InlineData("AwesomeAssertions", "8.2.0", "testing/fluentassertions")]
    [InlineData("FluentAssertions", "8.0.0", "testing/fluentassertions")]
    [InlineData("Microsoft.Extensions.Logging.Abstractions", "11.0.0-preview.1", "libraries/extensions")]
    [InlineData("moq", "4.20.72", "testing/moq")]
    [InlineData("Polly.Core", "8.0.0", "libraries/polly")]
    public void A_package_selects_its_model_and_no_other(string package, string version, string model) =>
        Assert.Equal([model], Selected(new(DependencyKind.Package, package, version, [])));

    [Fact]
    public void The_platform_alone_selects_no_library_model() =>
        Complete.None([.. ReferenceSet.Named("Renamed").Dependencies.Where(dependency => dependency.Kind == DependencyKind.Framework).SelectMany(Selected)]);

    [Fact]
    public void The_manual_has_every_model_with_its_range()
    {
        var manual = File.ReadAllText(Checkout.PathOf("docs/library-models.md"));

        Complete.None(
        [
            .. from model in BuiltIn.OfLibraries
               let name = BuiltIn.NameOf(model)
               where !manual.Contains($"/{name}.json) `{model.PackageVersions}`", StringComparison.Ordinal)
               select $"{name} {model.PackageVersions}",
        ]);
    }

    private static List<string> Selected(Dependency dependency) => new ModelSelection([dependency], _ => null).Select(BuiltIn.OfLibraries, []).ConvertAll(BuiltIn.NameOf);
}
