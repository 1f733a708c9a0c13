namespace ReturnValueChecker.Package.Tests;

public sealed class InstallTests : RepositoryTest
{
    private static readonly string SdkElement = $"""<Sdk Name="ReturnValueChecker.Sdk" Version="{Packages.Version}" />""";

    public InstallTests() => Repository.Write("App/Code.cs", Sources.OneDrop);

    [Fact]
    public async Task As_an_SDK_in_the_policy_file_it_sees_the_projects_properties()
    {
        Repository.Policy(SdkElement);
        Repository.Project("App", "<ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>");

        (await Repository.Build("App")).Reports(Sources.Error);
    }

    [Fact]
    public async Task As_both_an_SDK_and_a_reference_it_reports_once()
    {
        Repository.Project("App", more: SdkElement);

        (await Repository.Build("App")).Reports(Sources.Warning).Says("1 Warning(s)");
    }

    [Fact]
    public async Task As_a_global_reference_it_leaves_other_languages_alone()
    {
        Repository.Policy("<PropertyGroup><ReturnValueChecker>full</ReturnValueChecker></PropertyGroup>");
        Repository.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><GlobalPackageReference Include="ReturnValueChecker.Sdk" Version="{Packages.Version}" /></ItemGroup>
            </Project>
            """);
        Repository.Project("App", items: """<ProjectReference Include="../Basic/Basic.vbproj;../Functional/Functional.fsproj" />""");
        Repository.Write("Basic/Basic.vbproj", """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        Repository.Write("Basic/Empty.vb", "Public Class Empty\nEnd Class");
        Repository.Write("Functional/Functional.fsproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><Compile Include="Empty.fs" /></ItemGroup>
            </Project>
            """);
        Repository.Write("Functional/Empty.fs", "module Empty");

        (await Repository.Build("App")).Reports(Sources.Warning);
    }

    [Fact]
    public async Task Old_frameworks_and_friend_assemblies_compile_beside_PolySharp()
    {
        const string Properties = """
            <ReturnValueChecker>full</ReturnValueChecker>
            <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            """;
        Repository.Project("Lib", Properties + "<LangVersion>latest</LangVersion><Nullable>enable</Nullable>", """<PackageReference Include="PolySharp" Version="1.17.1" PrivateAssets="all" />""", "netstandard2.0");
        Repository.Write("Lib/Lib.cs", """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")] record Lib(string? Name) { internal static int Count() => 0; }""");
        Repository.Project("App", Properties, """<ProjectReference Include="../Lib/Lib.csproj" />""", "net472;netstandard2.0");
        Repository.Write("App/Friend.cs", "class Friend { void Run() { Lib.Count(); } }");

        (await Repository.Build("App")).Reports(Sources.Warning, "Friend.cs(1): warning RVC0001");
        Assert.DoesNotContain("ReturnValueChecker", Repository.Read("App/bin/Debug/net472/App.xml"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_attributes_need_only_the_mscorlib_of_net35()
    {
        Repository.Project("App", "<DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences><ReturnValueChecker>full</ReturnValueChecker>", frameworks: "net35");

        (await Repository.Build("App")).Reports(Sources.Warning);
    }

    [Fact]
    public async Task Friend_assemblies_compile_where_the_attributes_cannot_be_hidden()
    {
        Repository.Project("Lib", items: """<InternalsVisibleTo Include="App" />""");
        Repository.Project("App", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", """<ProjectReference Include="../Lib/Lib.csproj" />""");
        Repository.Edit("App/Code.cs", "text.Trim();", "");

        (await Repository.Build("App", "-p:CompilerApiVersion=roslyn4.8")).Reports();
    }

    [Fact]
    public async Task A_compiler_that_is_too_old_warns_and_fails_the_gate()
    {
        Repository.Project("App", "<RoslynCompilerType>Custom</RoslynCompilerType>", """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.0.1" />""", "netstandard2.0");
        Repository.Environment["DOTNET_ROLL_FORWARD"] = "Major";

        (await Repository.Build("App", "-p:UseSharedCompilation=false")).Reports("App.csproj: warning RVC1008").Says("Roslyn 4.0");
        (await Repository.Build("App", Sources.Gate)).Reports("App.csproj: error RVC1008");
    }
}
