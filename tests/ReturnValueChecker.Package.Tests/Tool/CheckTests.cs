using System.Text.Json.Nodes;

namespace ReturnValueChecker.Package.Tests.Tool;

public sealed class CheckTests : RepositoryTest
{
    internal const string Code = """
        public class Code
        {
            public static int Count() => 0;
            void Run(string text)
            {
                text.Trim();
                Count();
            }
        }
        """;

    internal const string Library = "Code.cs(6): warning RVC0001";
    internal const string Own = "Code.cs(7): warning RVC0001";

    [Fact]
    public async Task A_repository_without_the_package_is_checked_whatever_its_path()
    {
        using var repository = new Repository("C# 100%, é (x)");
        repository.Project("LibPlain", frameworks: "netstandard2.0;net10.0");
        repository.Write("LibPlain/a%20#;/Code.cs", Code);
        repository.Project("WebPlain", "<OutputType>Library</OutputType>", """<ProjectReference Include="../LibPlain/LibPlain.csproj" />""", sdk: "Microsoft.NET.Sdk.Web");
        repository.Write("WebPlain/Page.razor", "<p></p>\n@code {\n    void Run() { Code.Count(); }\n}");
        repository.Environment["TMPDIR"] = Directory.CreateDirectory(repository.PathOf("../temp, é")).FullName;
        repository.Environment["RVC_CACHE"] = repository.PathOf("../cache # é (y)");
        var before = repository.Snapshot();

        var outcome = await repository.Rvc("check", "WebPlain", "--mode", "full", "--sarif", "../out/r.sarif", "--html", "../out/r.html", "--markdown", "../out/r.md");

        outcome.Finds(Library, Own, "Page.razor(3): warning RVC0001").Says("     6 | text.Trim();").Says("== Code.Count: dropped at all 2 calls").Says("3 findings in 2 files. Checked 2 projects in full mode.");
        Assert.DoesNotContain('\e', outcome.Output);
        Assert.Equal(before, repository.Snapshot());
        Assert.Equal(
            ["LibPlain/a%2520%23%3B/Code.cs", "LibPlain/a%2520%23%3B/Code.cs", "WebPlain/Page.razor"],
            JsonNode.Parse(repository.Read("../out/r.sarif"))["runs"][0]["results"].AsArray().Select(result => (string)result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]));
        Assert.All(["../out/r.html", "../out/r.md"], report => Assert.Contains("WebPlain/Page.razor", repository.Read(report), StringComparison.Ordinal));
    }

    [Fact]
    public async Task Nothing_that_makes_findings_errors_stops_the_search()
    {
        const string Strict = """
            <ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            <WarningsAsErrors>RVC0001;RVC1005</WarningsAsErrors>
            """;
        Repository.Write("Directory.Build.rsp", "-warnaserror /p:Policy=\"Acme\"\n# -p:Policy=None");
        Repository.Write(".editorconfig", "[*.cs]\ndotnet_diagnostic.RVC0001.severity = error");
        Repository.Project("Acme", Strict, """<ReturnValueModel Include="model.json" />""");
        Repository.Write("Acme/Code.cs", Code);
        Repository.Write("Acme/model.json", """{ "version": 1, "mustUse": ["M:Code.Gone"] }""");
        Repository.Project("App", Strict + "<ReturnValueChecker>full</ReturnValueChecker><RunAnalyzers>false</RunAnalyzers>", """<ProjectReference Include="../Acme/Acme.csproj" /><ReturnValueRequireApproved Include="$(Policy)" />""", "net10.0;net10.0-windows");
        Repository.Write("App/Use.cs", "class Use { int Own() => 0; void Run() { Own(); } }");

        (await Repository.Rvc("check", "App"))
            .Finds(Library, "model.json(1): warning RVC1003", "App.csproj: warning RVC1005", "Use.cs(1): warning RVC0001")
            .Says("Checked 1 project in check mode and 1 project in full mode.");
    }

    [Fact]
    public async Task The_baseline_and_suppressions_are_honoured_and_the_baseline_is_never_written()
    {
        Repository.Project("App", "<ReturnValueCheckerUpdateBaseline>true</ReturnValueCheckerUpdateBaseline>");
        Repository.Write("App/Code.cs", Code);
        (await Repository.Build("App")).Reports();
        Repository.Write("App/Quiet.cs", "#pragma warning disable RVC0001\nclass Quiet { void Run(string text) { text.Trim(); } }");
        var before = Repository.Snapshot();

        (await Repository.Rvc("check", "App")).Finds().Says("No findings. A baseline accepts 1 finding. Checked 1 project in check mode.");
        Assert.Equal(before, Repository.Snapshot());

        Repository.Edit("App/Code.cs", "text.Trim();", "");
        (await Repository.Rvc("check", "App", "--mode", "full", "-p", "ReturnValueCheckerTreatAsErrors=true")).Finds(Own, "ReturnValueChecker.baseline.json(1): warning RVC1009");
    }

    [Fact]
    public async Task A_solution_may_hold_other_languages_and_disabled_projects()
    {
        // Several nodes, even on a small machine.
        Repository.Environment["DOTNET_PROCESSOR_COUNT"] = "4";
        Repository.Project("AppPlain", "<WarningLevel>0</WarningLevel>", """<ProjectReference Include="../Basic/BasicPlain.vbproj" />""");
        Repository.Write("AppPlain/Code.cs", Code);
        Repository.Project("Off", "<ReturnValueChecker>disable</ReturnValueChecker>");
        Repository.Write("Off/Unseen.cs", Code);
        Repository.Write("Basic/BasicPlain.vbproj", """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        Repository.Write("Steps/StepsPlain.csproj", """
            <Project>
              <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />
              <Target Name="CoreCompile" />
              <Target Name="CopyFilesToOutputDirectory" />
            </Project>
            """);
        Repository.Write("All.slnx", """<Solution><Project Path="Steps/StepsPlain.csproj" /><Project Path="AppPlain/AppPlain.csproj" /><Project Path="Off/Off.csproj" /><Project Path="Basic/BasicPlain.vbproj" /></Solution>""");
        var before = Repository.Snapshot();

        (await Repository.Rvc("check")).Finds(Library).Says("In disable mode, and not checked: Off.");
        (await Repository.Rvc("check", "Off")).CannotCheck().Says("Add '--mode check'");
        (await Repository.Rvc("check", "Basic/BasicPlain.vbproj")).CannotCheck().Says("compiles no C# project");
        Assert.Equal(before, Repository.Snapshot());
    }

    [Fact]
    public async Task A_folder_without_a_solution_is_all_its_projects()
    {
        Repository.Project("APlain", items: """<ProjectReference Include="../BPlain/BPlain.csproj" />""");
        Repository.Write("APlain/Use.cs", "class Use { void Run() { Code.Count(); } }");
        Repository.Project("BPlain", "<RunAnalyzersDuringBuild>false</RunAnalyzersDuringBuild>");
        Repository.Write("BPlain/Code.cs", Code);

        (await Repository.Rvc("check", "--mode", "full")).Finds(Library, Own, "Use.cs(1): warning RVC0001");
    }

    [Fact]
    public async Task Generators_run_and_other_packages_analyzers_do_not()
    {
        Repository.Project(
            "AppPlain",
            "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><AnalysisMode>All</AnalysisMode><LangVersion>latest</LangVersion>",
            """
            <PackageReference Include="PolySharp" Version="1.17.1" />
            <Analyzer Include="Unloadable.dll" NuGetPackageId="Acme.Analyzers" />
            """,
            frameworks: "netstandard2.0");
        Repository.Write("AppPlain/Unloadable.dll", "The compiler would fail on this.");
        Repository.Write("AppPlain/Code.cs", Code + "\nrecord NeedsGeneratedCode(int Value);");

        (await Repository.Rvc("check", "AppPlain")).Finds(Library);
    }
}
