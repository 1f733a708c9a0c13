namespace ReturnValueChecker.Package.Tests;

public sealed class GateTests : RepositoryTest
{
    private const string CannotRun = "App.csproj: error RVC1008";

    public GateTests()
    {
        Repository.Project("App", more: """
            <Target Name="RemoveAnalyzers" BeforeTargets="CoreCompile" Condition="'$(Fast)' == 'true'">
              <ItemGroup><Analyzer Remove="@(Analyzer)" /></ItemGroup>
            </Target>
            """);
        Repository.Write("App/Code.cs", Sources.OneDrop);
    }

    [Fact]
    public async Task A_warm_build_does_not_slip_through()
    {
        (await Repository.Build("App")).Reports(Sources.Warning);
        (await Repository.Build("App", Sources.Gate)).Reports(Sources.Error);
        (await Repository.Build("App", Sources.Gate)).Reports(Sources.Error);
        (await Repository.Build("App", Sources.Gate, "-p:NoWarn=RVC0001")).Reports();
        (await Repository.Build("App", Sources.Gate)).Reports(Sources.Error);
        (await Repository.Build("App", Sources.Gate, "-p:WarningsNotAsErrors=RVC0001")).Reports(Sources.Warning);
        (await Repository.Build("App", "-warnaserror:RVC0001")).Reports(Sources.Error);
        (await Repository.Build("App", "-warnaserror:RVC0001")).Reports(Sources.Error);
    }

    [Fact]
    public async Task The_compilers_own_switches_do_not_slip_through_a_warm_build()
    {
        (await Repository.Build("App")).Reports(Sources.Warning);
        (await Repository.Build("App", "-p:WarningsAsErrors=RVC0001")).Reports(Sources.Error);
        (await Repository.Build("App")).Reports(Sources.Warning);
        (await Repository.Build("App", "-p:TreatWarningsAsErrors=true")).Reports(Sources.Error);
    }

    [Fact]
    public async Task Switching_the_analyzer_off_fails_and_leaves_nothing_up_to_date()
    {
        (await Repository.Build("App", Sources.Gate, "-p:RunAnalyzers=false")).Reports(CannotRun).Says("RunAnalyzers");
        (await Repository.Build("App", Sources.Gate, "-p:WarningLevel=0")).Reports(CannotRun);
        (await Repository.Build("App", Sources.Update, "-p:RunAnalyzersDuringBuild=false")).Reports(CannotRun).Says("The baseline is to be updated");
        (await Repository.Build("App", Sources.Gate, "-p:Fast=true")).Reports(CannotRun).Says("removed from the Analyzer items");
        (await Repository.Build("App", Sources.Gate, "-p:IsImplicitlyTriggeredBuild=true")).Reports(Sources.Error);
    }

    [Fact]
    public async Task Suppressions_hold_under_the_gate_until_they_are_deleted()
    {
        Repository.Write("App/Code.cs", """
            class Code
            {
                [System.Diagnostics.CodeAnalysis.SuppressMessage("ReturnValues", "RVC0001")] void Marked() => "".Trim();
            #pragma warning disable RVC0001
                void Fenced() => "".Trim();
            }
            """);
        Folder("Off", "dotnet_diagnostic.RVC0001.severity = none");
        Folder("Hint", "dotnet_diagnostic.RVC0001.severity = suggestion");
        Folder("Bulk", "dotnet_analyzer_diagnostic.category-ReturnValues.severity = suggestion");
        (await Repository.Build("App", Sources.Gate)).Reports();

        File.Delete(Repository.PathOf("App/Off/.editorconfig"));
        (await Repository.Build("App", Sources.Gate)).Reports("Off.cs(1): error RVC0001");

        Folder("Off", "dotnet_diagnostic.RVC0001.severity = warning");
        Folder("Bulk", "dotnet_analyzer_diagnostic.category-ReturnValues.severity = warning");
        (await Repository.Build("App", Sources.Gate)).Reports("Off.cs(1): error RVC0001", "Bulk.cs(1): error RVC0001");

        void Folder(string name, string setting)
        {
            Repository.Write($"App/{name}/{name}.cs", $"class {name} {{ void Run() => \"\".Trim(); }}");
            Repository.Write($"App/{name}/.editorconfig", $"[*.cs]\n{setting}");
        }
    }
}
