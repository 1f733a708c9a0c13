using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

public sealed class PackageSetupTests : IDisposable
{
    private const string Reference = "<PackageReference Include=`ID` Version=V PrivateAssets=`all` />";
    private const string Global = "<GlobalPackageReference Include=`ID` Version=V />";

    private readonly Layout layout = new();

    [Fact]
    public void Each_file_that_imports_no_parent_gets_the_reference()
    {
        layout.Write("src/Directory.Build.props", "<Project><Import Project='$([MSBuild]::GetPathOfFileAbove($(MSBuildThisFile), ..))' /></Project>");
        layout.Write("tests/Directory.Build.props", "<Project><!-- Not ../Directory.Build.props --></Project>");
        layout.Project("src/A/A.csproj");
        layout.Project("tests/B/B.csproj");
        layout.Project("C/C.csproj");
        layout.Project("D/D.csproj", "ImportDirectoryBuildProps=false");
        Plans(
            $"D/D.csproj: <ItemGroup>{Reference}</ItemGroup>",
            $"Directory.Build.props: <ItemGroup>{Reference}</ItemGroup>",
            $"tests/Directory.Build.props: <!-- Not ../Directory.Build.props --><ItemGroup>{Reference}</ItemGroup>");
    }

    [Fact]
    public void A_file_above_the_repository_is_imported_and_not_edited()
    {
        const string Outer = "$(MSBuildThisFileDirectory)../Directory.Build.props";
        layout.Write("../Directory.Build.props");
        layout.Project("A/A.csproj");
        Plans($"Directory.Build.props: <Import Project=`{Outer}` Condition=`Exists('{Outer}')` /><ItemGroup>{Reference}</ItemGroup>");
    }

    [Fact]
    public void Projects_that_have_the_package_or_are_not_migrated_are_left_out()
    {
        layout.Project("A/A.csproj");
        layout.Project("F/F.fsproj");
        layout.Project("Has/Has.csproj", adjust: project => project with { ReferencesPackage = true });
        layout.Write("samples/It's.csproj");
        Plans($"Directory.Build.props: <ItemGroup Condition=`'$(MSBuildProjectName)' != 'Has' and '$(MSBuildProjectName)' != 'It%27s'`>{Reference}</ItemGroup>");
    }

    [Fact]
    public void A_few_among_many_are_named_and_namesakes_are_told_apart()
    {
        layout.Project("A/A.csproj");
        layout.Write("old/A.csproj");
        layout.Write("B/B.csproj");
        const string OwnPath = "$([MSBuild]::NormalizePath('$(MSBuildThisFileDirectory)', 'A/A.csproj'))";
        Plans($"Directory.Build.props: <ItemGroup Condition=`'$(MSBuildProjectFullPath)' == {OwnPath}`>{Reference}</ItemGroup>");
    }

    [Fact]
    public void Central_management_gets_a_global_reference_in_each_of_its_files()
    {
        layout.Write("src/Directory.Packages.props");
        layout.Write("src/tools/Directory.Packages.props");
        layout.Project("src/A/A.csproj");
        layout.Project("src/tools/B/B.csproj");
        layout.Project("C/C.csproj");
        Plans(
            $"Directory.Build.props: <ItemGroup Condition=`'$(MSBuildProjectName)' == 'C'`>{Reference}</ItemGroup>",
            $"src/Directory.Packages.props: <ItemGroup>{Global}</ItemGroup>",
            $"src/tools/Directory.Packages.props: <ItemGroup>{Global}</ItemGroup>");
    }

    [Fact]
    public void A_central_version_that_is_there_is_used()
    {
        layout.Write("Directory.Packages.props");
        layout.Project("A/A.csproj", adjust: project => project with { HasCentralVersion = true });
        Plans("Directory.Build.props: <ItemGroup><PackageReference Include=`ID` PrivateAssets=`all` /></ItemGroup>");
    }

    [Fact]
    public void Where_global_references_are_off_the_version_and_the_reference_go_apart()
    {
        layout.Write("Directory.Packages.props");
        layout.Project("A/A.csproj", "RestoreEnableGlobalPackageReference=false");
        Plans(
            "Directory.Build.props: <ItemGroup><PackageReference Include=`ID` PrivateAssets=`all` /></ItemGroup>",
            "Directory.Packages.props: <ItemGroup><PackageVersion Include=`ID` Version=V /></ItemGroup>");
    }

    public void Dispose() => layout.Dispose();

    private void Plans(params string[] edits)
    {
        var plan = new SetupPlan();
        _ = PackageSetup.Plan(layout.Scope, plan);
        Assert.Equal(edits, layout.Edits(plan));
    }
}
