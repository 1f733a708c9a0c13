namespace ReturnValueChecker.Package.Tests;

public sealed class ProjectKindTests : RepositoryTest
{
    [Fact]
    public async Task Code_in_Razor_files_is_checked_and_can_be_accepted()
    {
        Repository.Project("App", "<OutputType>Library</OutputType>", sdk: "Microsoft.NET.Sdk.Web");
        Repository.Write("App/Counter.razor", """
            @using Microsoft.AspNetCore.Components.Web
            <input @bind="title" @onclick="Tidy" />
            @{ title.ToUpper(); }
            @code {
                string title = "";
                void Tidy() => title.Trim();
            }
            """);
        Repository.Write("App/Pages/Index.cshtml", "@page\n@{\n    \"\".Trim();\n}\n<p>@Html.Raw(\"text\")</p>");

        (await Repository.Build("App", "-p:ReturnValueChecker=full")).Reports("Counter.razor(3): warning RVC0001", "Counter.razor(6): warning RVC0001", "Index.cshtml(3): warning RVC0001");
        (await Repository.Build("App", Sources.Update)).Reports();
        (await Repository.Build("App", Sources.Gate)).Reports();
    }

    [Fact]
    public async Task WPF_compiles_twice_and_reports_once()
    {
        Repository.Project("App", "<UseWPF>true</UseWPF><EnableWindowsTargeting>true</EnableWindowsTargeting><ReturnValueChecker>full</ReturnValueChecker>", frameworks: "net10.0-windows");
        Repository.Write("App/Code.cs", Sources.OneDrop + "\npublic class Badge : System.Windows.Controls.Label { }");
        Repository.Write("App/Main.xaml", """
            <Window xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"
                    xmlns:local="clr-namespace:" x:Class="Main"><local:Badge /></Window>
            """);

        (await Repository.Build("App")).Reports(Sources.Warning).Says("1 Warning(s)");

        // As in an old-style project, the temporary project then imports no package's targets.
        (await Repository.Build("App", "--no-incremental", "-p:IncludePackageReferencesDuringMarkupCompilation=false")).Reports(Sources.Warning);
    }

    [Fact]
    public async Task An_old_style_project_is_gated_in_a_build_and_not_at_design_time()
    {
        Repository.Policy("");
        Repository.Write("App/Code.cs", Sources.OneDrop + "\nclass Checks { void Run() { NUnit.Framework.Assert.Throws<System.Exception>(() => int.Parse(\"x\"));\nNUnit.Framework.Is.EqualTo(1); } }");
        Repository.Write("App/App.csproj", $"""
            <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <Import Project="$(MSBuildExtensionsPath)/$(MSBuildToolsVersion)/Microsoft.Common.props" />
              <PropertyGroup>
                <OutputType>Library</OutputType>
                <OutputPath>bin</OutputPath>
                <TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>
                <TargetFrameworkRootPath>{Downloads.NetFramework}/build</TargetFrameworkRootPath>
                <ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="Code.cs" />
                <Reference Include="nunit.framework"><HintPath>{Downloads.NUnit}/lib/net45/nunit.framework.dll</HintPath></Reference>
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              <Import Project="{await Packages.Sdk}/build/ReturnValueChecker.Sdk.targets" />
            </Project>
            """);

        (await Repository.Dotnet("msbuild", "App", "-t:Compile", "-p:SkipCompilerExecution=true", "-p:RunAnalyzers=false", Sources.Update)).Reports();
        (await Repository.Dotnet("msbuild", "App")).Reports(Sources.Error, "Code.cs(7): error RVC0001");
    }

    [Fact]
    public async Task Top_level_statements_and_chains_of_a_thousand_calls()
    {
        Repository.Project("App", "<OutputType>Exe</OutputType>");
        Repository.Write("App/Program.cs", $"""
            args[0]{string.Concat(Enumerable.Repeat(".Trim()", 1000))};
            new System.Text.StringBuilder(){string.Concat(Enumerable.Repeat(".Append(1)", 1000))};
            System.Threading.Tasks.Task.Delay(1);
            """);

        (await Repository.Build("App")).Reports("Program.cs(1): warning RVC0001", "Program.cs(3): warning CS4014");
    }
}
