namespace ReturnValueChecker.Package.Tests;

public sealed class IncrementalTests : RepositoryTest
{
    private const string Assembly = "App/obj/Debug/net10.0/App.dll";
    private const string Generator = "ReturnValueChecker.Generator.dll";

    private static readonly string[] DesignTime = ["-t:Compile", "-p:DesignTimeBuild=true", "-p:SkipCompilerExecution=true", "-p:ProvideCommandLineArgs=true"];

    public IncrementalTests()
    {
        Repository.Project("App", items: """<ReturnValueModel Include="model.json" />""");
        Repository.Write("App/Code.cs", Sources.OneDrop);
        Repository.Write("App/model.json", """{ "version": 1 }""");
    }

    [Fact]
    public async Task Only_a_change_compiles_again_and_a_clean_leaves_nothing()
    {
        (await Repository.Build("App")).Reports(Sources.Warning);
        var compiled = File.GetLastWriteTimeUtc(Repository.PathOf(Assembly));

        (await Repository.Dotnet(["msbuild", "App", .. DesignTime])).Reports();
        (await Repository.Build("App")).Reports();
        Assert.Equal(compiled, File.GetLastWriteTimeUtc(Repository.PathOf(Assembly)));

        // Visual Studio takes a project for out of date as long as an input is newer than its assembly.
        File.SetLastWriteTimeUtc(Repository.PathOf("App/model.json"), DateTime.UtcNow);
        (await Repository.Build("App", "--no-restore")).Reports(Sources.Warning);
        Assert.True(File.GetLastWriteTimeUtc(Repository.PathOf(Assembly)) > File.GetLastWriteTimeUtc(Repository.PathOf("App/model.json")));

        // As when a file is restored from an archive: its content is new and its timestamp old.
        Repository.Write("App/model.json", """{ "version": 1, "mustUse": ["M:Code.Tuoch"] }""");
        File.SetLastWriteTimeUtc(Repository.PathOf("App/model.json"), compiled.AddDays(-1));
        (await Repository.Build("App")).Reports(Sources.Warning, "model.json(1): warning RVC1003");

        Assert.Equal(3, Directory.GetFiles(Repository.PathOf("App/obj/Debug"), "*rvc*", SearchOption.AllDirectories).Length);
        (await Repository.Dotnet("clean", "App")).Reports();
        Assert.Empty(Directory.GetFiles(Repository.PathOf("App/obj/Debug"), "*rvc*", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task A_design_time_build_gets_the_inputs_and_enforces_nothing()
    {
        Repository.Write("App/model.json", "broken");

        var outcome = await Repository.Dotnet(["msbuild", "App", "-restore", .. DesignTime, "-p:ReturnValueChecker=ful", Sources.Gate, Sources.Update, "-getItem:CscCommandLineArgs"]);

        var ours = outcome.Items("CscCommandLineArgs")
            .Select(argument => Path.GetFileName(argument.Trim('"')))
            .Where(name => name.Contains("ReturnValueChecker", StringComparison.Ordinal) || name.Contains(".rvc.", StringComparison.Ordinal));
        Assert.Equal(
            ["App.rvc.facts", "App.rvc.g.cs", "ReturnValueChecker.Analyzers.dll", "ReturnValueChecker.CodeFixes.dll", "ReturnValueChecker.Core.dll", Generator],
            ours.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task An_IDE_learns_of_every_model_and_the_baseline_from_the_evaluation()
    {
        Repository.Policy($"""<Sdk Name="ReturnValueChecker.Sdk" Version="{Packages.Version}" /><ItemGroup><ReturnValueModel Include="first.json" /></ItemGroup>""");
        Repository.Write("Directory.Build.targets", """
            <Project>
              <PropertyGroup><ReturnValueCheckerBaseline>accepted.json</ReturnValueCheckerBaseline></PropertyGroup>
              <ItemGroup><ReturnValueModel Include="last.json" /></ItemGroup>
            </Project>
            """);

        var outcome = await Repository.Dotnet("msbuild", "App", "-getItem:AdditionalDesignTimeBuildInput");

        Assert.Equal(["accepted.json", "first.json", "last.json", "model.json"], outcome.Items("AdditionalDesignTimeBuildInput").Order());
    }

    [Fact]
    public async Task The_generator_is_there_only_while_there_may_be_something_to_export()
    {
        Repository.Project("App");
        Repository.Write("Directory.Build.targets", """
            <Project>
              <Target Name="AddLate" BeforeTargets="CoreCompile"><ItemGroup><Compile Include="../Late.cs" /></ItemGroup></Target>
            </Project>
            """);
        Repository.Write("Late.cs", "public class Late { public int Size() => 0; }");
        Assert.DoesNotContain(Generator, await Analyzers());

        Repository.Edit("Late.cs", "public int", "[System.Diagnostics.Contracts.Pure] public int");
        Assert.Contains(Generator, await Analyzers());
        Assert.Contains("attribute\tM:Late.Size", Repository.Read(Assembly), StringComparison.Ordinal);

        async Task<IEnumerable<string>> Analyzers() =>
            (await Repository.Dotnet("msbuild", "App", "-restore", "-t:Build", "-getItem:Analyzer")).Items("Analyzer").Select(Path.GetFileName);
    }
}
