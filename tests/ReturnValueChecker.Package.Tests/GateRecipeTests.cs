using System.Text.RegularExpressions;

namespace ReturnValueChecker.Package.Tests;

/// <summary>The table of ways past the gate in docs/adoption.md, and the recipe that closes them, as that page has it.</summary>
public sealed class GateRecipeTests : RepositoryTest
{
    private const string Drop = "class Code { void Run(string text) { text.Trim(); } }";
    private const string Model = """{ "version": 1, "ignorable": ["M:System.String.Trim"] }""";

    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/adoption.md"));

    private readonly List<string> projects = [];

    [Fact]
    public async Task Each_way_lifts_the_gate_and_the_recipe_closes_it()
    {
        Repository.Policy($"""
            <PropertyGroup><ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors></PropertyGroup>
            <ItemGroup>{Repository.PackageReference}<ReturnValueModel Include="../team.json" /></ItemGroup>
            """);
        Repository.Write("team.json", Model.Replace("Trim", "ToUpper", StringComparison.Ordinal));
        Add("Removed", items: """<PackageReference Remove="ReturnValueChecker.Sdk" />""");
        Add("Excluded", items: """<PackageReference Update="ReturnValueChecker.Sdk" ExcludeAssets="all" />""");
        Add("Nested", file: ("Directory.Build.props", "<Project><PropertyGroup><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>"));
        Add("Disabled", "<ReturnValueChecker>disable</ReturnValueChecker>");
        Add("Updated", "<ReturnValueCheckerUpdateBaseline>true</ReturnValueCheckerUpdateBaseline>");
        Add("Exempt", "<NoWarn>CS1591;rvc0001</NoWarn><WarningsNotAsErrors>RVC0001</WarningsNotAsErrors><ReturnValueCheckerTreatAsErrors>false</ReturnValueCheckerTreatAsErrors>");
        Add("Edited", file: (".editorconfig", "[*.cs]\ndotnet_analyzer_diagnostic.category-ReturnValues.severity = none"));
        Add("Global", file: (".globalconfig", "dotnet_diagnostic.RVC0001.severity = none"));
        Add("Ruled", "<CodeAnalysisRuleSet>a.ruleset</CodeAnalysisRuleSet>", file: ("a.ruleset", """
            <RuleSet Name="A" ToolsVersion="17.0"><Rules AnalyzerId="A" RuleNamespace="A"><Rule Id="RVC0001" Action="None" /></Rules></RuleSet>
            """));
        Add("Modelled", items: """<ReturnValueModel Include="own.json" />""", file: ("own.json", Model));
        Repository.Write("Modelled/Allowed.cs", "class Allowed { void Run(string text) { text.ToUpper(); } }");
        WriteGeneratedCode("Modelled");
        Repository.Write("All.slnx", $"<Solution>{string.Concat(projects.Select(name => $"""<Project Path="{name}/{name}.csproj" />"""))}</Solution>");
        Repository.Write("gate.targets", Block("<Project>"));
        Repository.Write("gate.sh", Block("test -f"));

        (await Repository.Build("-c", "Release")).Reports();
        File.Delete(Repository.PathOf("Updated/ReturnValueChecker.baseline.json"));

        (await Repository.Run("sh", "gate.sh")).Reports(
        [
            .. projects[..3].Select(name => $"{name}.csproj: error GATE"),
            "Disabled.csproj: error RVC1007",
            .. projects[4..].Select(name => $"{name}.cs(1): error RVC0001"),
        ]);
    }

    [Fact]
    public async Task The_review_commands_list_the_ways_that_stay_open()
    {
        const string Commit = "git add -A && git -c user.name=t -c user.email=t@example.com commit -qm change";
        (await Repository.Run("sh", "-c", $"git init -q && {Commit} && git update-ref refs/remotes/origin/main HEAD")).Reports();
        WriteGeneratedCode("App");
        Repository.Write("App/Fenced.cs", "#pragma warning disable\n" + Drop);
        Repository.Write("Plain.cs", Drop);

        var listed = (await Repository.Run("sh", "-c", $"{Commit}\n{Block("git diff")}")).Reports().Output;

        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("App")).Select(file => $"App/{Path.GetFileName(file)}").Except(["App/Listed.cs"]).Order(),
            listed.Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct().Order());
    }

    [Fact]
    public void The_recipe_names_every_warning_of_the_analyzer() =>
        Assert.Contains(string.Join(';', Codes.OfAnalyzer.Except([Codes.ReturnsItsInput])) + "<", Block("<Project>"), StringComparison.Ordinal);

    private static string Block(string start) => Regex.Match(Page, $@"```\w+\n({Regex.Escape(start)}.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private void Add(string name, string properties = "", string items = "", (string Name, string Text)? file = null)
    {
        projects.Add(name);
        Repository.Project(name, properties + "<EnableNETAnalyzers>false</EnableNETAnalyzers>", items);
        Repository.Write($"{name}/{name}.cs", Drop);
        if (file is var (path, text))
        {
            Repository.Write($"{name}/{path}", text);
        }
    }

    private void WriteGeneratedCode(string folder)
    {
        (string File, string Heading)[] marked =
        [
            ("Listed.cs", ""), ("Comment.cs", "// <auto-generated/>"), ("Hidden.cs", "#line hidden"),
            ("Marked.cs", """[System.CodeDom.Compiler.GeneratedCode("", "")]"""),
            ("A.g.cs", ""), ("B.g.i.cs", ""), ("C.generated.cs", ""), ("D.Designer.cs", ""), ("TemporaryGeneratedFile_E.cs", ""),
        ];
        Repository.Write($"{folder}/.editorconfig", "[Listed.cs]\ngenerated_code = true");
        foreach (var (index, (file, heading)) in marked.Index())
        {
            Repository.Write($"{folder}/{file}", $"{heading}\nclass Generated{index} {{ void Run(string text) {{ text.ToLower(); }} }}");
        }
    }
}
