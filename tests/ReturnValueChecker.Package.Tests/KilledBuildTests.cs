namespace ReturnValueChecker.Package.Tests;

public sealed class KilledBuildTests : RepositoryTest
{
    private const string Baseline = "App/ReturnValueChecker.baseline.json";

    public KilledBuildTests()
    {
        Repository.Project("App", more: """
            <Target Name="WaitToBeKilled" BeforeTargets="$(StopBefore)">
              <Touch Files="../reached" AlwaysCreate="true" />
              <Exec Command="sleep 600" />
            </Target>
            """);
        Repository.Write("App/Code.cs", Sources.OneDrop);
    }

    [Fact]
    public async Task An_update_that_is_killed_accepts_nothing_and_hides_nothing()
    {
        Repository.Write(Baseline, """{ "version": 1, "findings": [] }""");

        await Repository.KillBuild("App", Sources.Gate, Sources.Update, "-p:StopBefore=_ReturnValueWriteBaseline");

        Assert.Equal("""{ "version": 1, "findings": [] }""", Repository.Read(Baseline));
        (await Repository.Build("App", Sources.Gate)).Reports(Sources.Error);
    }

    [Fact]
    public async Task An_unchecked_assembly_that_a_killed_build_left_does_not_pass_the_gate()
    {
        await Repository.KillBuild("App", Sources.Gate, "-p:RunAnalyzers=false", "-p:StopBefore=_ReturnValueVerifyAnalyzerRan");

        Assert.True(File.Exists(Repository.PathOf("App/obj/Debug/net10.0/App.dll")));
        (await Repository.Build("App", Sources.Gate)).Reports(Sources.Error);
    }

    [Fact]
    public async Task Half_written_files_are_made_again()
    {
        (await Repository.Build("App")).Reports(Sources.Warning);
        foreach (var file in Directory.GetFiles(Repository.PathOf("App/obj/Debug/net10.0"), "App.rvc.*").Where(file => !file.EndsWith(".cache", StringComparison.Ordinal)))
        {
            File.WriteAllText(file, File.ReadAllText(file)[..10]);
        }

        (await Repository.Build("App")).Reports(Sources.Warning);
    }
}
