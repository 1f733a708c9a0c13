using System.Text.Json;

namespace ReturnValueChecker.Package.Tests;

public sealed class IncrementalTests : RepositoryTest
{
    private const string Assembly = "App/obj/Debug/net10.0/App.dll";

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

        using var result = JsonDocument.Parse(outcome.Output);
        var ours = result.RootElement.GetProperty("Items").GetProperty("CscCommandLineArgs").EnumerateArray()
            .Select(argument => Path.GetFileName(argument.GetProperty("Identity").GetString().Trim('"')))
            .Where(name => name.Contains("ReturnValueChecker", StringComparison.Ordinal) || name.Contains(".rvc.", StringComparison.Ordinal));
        Assert.Equal(
            ["App.rvc.facts", "App.rvc.g.cs", "ReturnValueChecker.Analyzers.dll", "ReturnValueChecker.CodeFixes.dll", "ReturnValueChecker.Core.dll"],
            ours.Order(StringComparer.Ordinal));
    }
}
