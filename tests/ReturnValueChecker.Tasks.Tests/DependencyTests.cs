using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public class DependencyTests
{
    private static readonly string Stamped = Checkout.PathOf("tests/Formats/1/Acme.Stamped.dll");
    private static readonly string Unstamped = typeof(CsCheck.Gen).Assembly.Location;

    [Fact]
    public void Reads_the_stamp_the_format_and_the_version()
    {
        var marks = AssemblyMarks.Read(Stamped);

        Assert.Equal(("1.0.0", 1, true), (marks.Version, marks.Format, marks.IsStamped));
    }

    [Fact]
    public void Native_corrupt_and_missing_files_have_no_marks() =>
        Assert.All([Environment.ProcessPath, Checkout.PathOf("LICENSE"), Checkout.PathOf("missing.dll"), Checkout.Root], path => Assert.Null(AssemblyMarks.Read(path)));

    [Fact]
    public void A_package_is_approved_when_all_its_assemblies_are()
    {
        Assert.Equal(DependencyStatus.Approved, new Dependency(DependencyKind.Package, "Acme", "1.0", [Stamped]).Status([]));
        Assert.Equal(DependencyStatus.Unspecified, new Dependency(DependencyKind.Package, "Acme", "1.0", [Stamped, Unstamped]).Status([]));
    }

    [Theory]
    [InlineData("'package': 'cscheck'", DependencyStatus.Modelled)]
    [InlineData("'mustUse': ['N:CsCheck']", DependencyStatus.Modelled)]
    [InlineData("'ignorable': ['M:CsCheck.Gen`1.Generate']", DependencyStatus.Modelled)]
    [InlineData("'package': 'Other', 'mustUse': ['N:CsCheck']", DependencyStatus.Unspecified)]
    [InlineData("'mustUse': ['T:Other.Client']", DependencyStatus.Unspecified)]
    public void A_model_describes_a_dependency_by_its_package_or_its_types(string keys, DependencyStatus expected) =>
        Assert.Equal(expected, new Dependency(DependencyKind.Package, "CsCheck", "1.0", [Unstamped]).Status([Model(keys, ModelOrigin.Project)]));

    [Fact]
    public void Approval_is_demanded_by_dotted_prefix()
    {
        string[] names = ["Acme", "acme.Billing", "AcmeCorp", "Other.Acme"];

        var problems = DependencyChecks.Check(names.Select(name => new Dependency(DependencyKind.Package, name, "1.2.3", [Unstamped])), ["Acme"], []);

        Assert.Equal(["RVC1005 The package 'Acme' 1.2.3", "RVC1005 The package 'acme.Billing' 1.2.3"], problems.Select(problem => $"{problem.Code} {problem.Message.Split(" is ")[0]}"));
    }

    [Theory]
    [InlineData("1.5.0", DependencyKind.Package, ModelOrigin.Project, true, false)]
    [InlineData("1.0.0-beta", DependencyKind.Package, ModelOrigin.Project, true, false)]
    [InlineData("2.0.0-beta", DependencyKind.Package, ModelOrigin.Project, false, true)]
    [InlineData("2.0.0.0", DependencyKind.File, ModelOrigin.Project, false, true)]
    [InlineData("2.0.0.0", DependencyKind.File, ModelOrigin.BuiltIn, true, false)]
    [InlineData("2.0.0", DependencyKind.Package, ModelOrigin.BuiltIn, false, false)]
    [InlineData("2.0.0", DependencyKind.Package, ModelOrigin.Package, false, false)]
    [InlineData("1.5.0", DependencyKind.Framework, ModelOrigin.BuiltIn, true, false)]
    [InlineData("1.5.0", DependencyKind.Project, ModelOrigin.BuiltIn, false, false)]
    public void A_model_applies_within_its_range(string version, DependencyKind kind, ModelOrigin origin, bool applies, bool warns)
    {
        var problems = new List<Problem>();

        var applied = new ModelSelection([new(kind, "ACME", version, [])], _ => null).Select([Model("'package': 'Acme', 'packageVersions': '[1.0,2.0)'", origin)], problems);

        Assert.Equal(applies, applied.Count == 1);
        Assert.Equal(warns ? ["RVC1006"] : [], problems.Select(problem => problem.Code));
    }

    [Theory]
    [InlineData("'mustUse': ['M:CsCheck.Gen`1.Generate', 'N:CsCheck', 'T:Other']", true)]
    [InlineData("'mustUse': ['T:CsCheck.Gen`1', 'T:Vendor.Client']", false)]
    public void A_model_finds_its_package_in_a_file_of_another_name_that_declares_most_of_its_types(string keys, bool applies)
    {
        var selection = new ModelSelection([new(DependencyKind.File, "Renamed", "", [Unstamped])], _ => null);

        Assert.Equal(applies, selection.Select([Model($"'package': 'Vendor', {keys}", ModelOrigin.Project)], []).Count == 1);
    }

    private static Model Model(string keys, ModelOrigin origin) => ModelJson.Parse($"{{ 'version': 1, {keys} }}".Replace('\'', '"'), "model.json", origin);
}
