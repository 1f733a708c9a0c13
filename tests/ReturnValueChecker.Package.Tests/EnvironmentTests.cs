namespace ReturnValueChecker.Package.Tests;

public sealed class EnvironmentTests
{
    private const string Model = """{ "VERSION": 1, "IGNORABLE": ["M:Code.Own"], "mustUse": ["M:Code.Missing"] }""";
    private const string Unmatched = "model.json(1): warning RVC1003";

    [Fact]
    public async Task Odd_folder_names_and_a_Turkish_locale()
    {
        using var repository = Library("C# 100% café, naïve");
        repository.Environment["LC_ALL"] = "tr_TR.UTF-8";
        repository.Environment["NUGET_PACKAGES"] = repository.PathOf("packages");

        (await repository.Build("App", "-p:ReturnValueCheckerMinimum=DISABLE")).Reports(Sources.Warning, Unmatched);
        (await repository.Build("App", Sources.Update)).Reports(Unmatched);
        (await repository.Build("App", Sources.Gate)).Reports("model.json(1): error RVC1003");
    }

    [Theory]
    [InlineData("-graph")]
    [InlineData("-mt")]
    public async Task Other_ways_of_scheduling_a_build(string option)
    {
        using var repository = Library("repo");
        repository.Project("Top", items: """<ProjectReference Include="../App/App.csproj" />""", frameworks: "netstandard2.1;net10.0");
        repository.Write("Top/Top.cs", "class Top { void Run() => new object(); }");

        (await repository.Build("Top", "-m:2", option)).Reports(Sources.Warning, Unmatched, "Top.cs(1): warning RVC0003");
        (await repository.Build("Top", "-m:2", option, Sources.Update, "-p:NoWarn=RVC1003")).Reports();
        (await repository.Build("Top", "-m:2", option, Sources.Gate, "-p:NoWarn=RVC1003")).Reports();
    }

    [Fact]
    public async Task Reused_nodes_remember_nothing_of_the_last_build()
    {
        using var repository = Library("repo");
        repository.Environment["MSBUILDDISABLENODEREUSE"] = "0";
        repository.Environment["MSBUILDNOINPROCNODE"] = "1";
        repository.Environment["MSBUILDNODECONNECTIONTIMEOUT"] = "8000";

        (await repository.Build("App")).Reports(Sources.Warning, Unmatched);
        repository.Write("App/model.json", """{ "version": 1, "ignorable": ["M:Code.Own", "M:System.String.Trim"] }""");
        (await repository.Build("App")).Reports();
        (await repository.Build("App", "-p:ReturnValueCheckerMinimum=ful")).Reports("App.csproj: error RVC1001");
    }

    [Fact]
    public async Task Builds_in_different_folders_are_identical_and_write_only_to_their_artifacts()
    {
        var assemblies = new List<byte[]>();
        foreach (var folder in new[] { "here/repo", "some where/else/repo" })
        {
            using var repository = Library(folder);
            var before = Snapshot();

            (await repository.Build("App", "--artifacts-path", "../out", "-p:ContinuousIntegrationBuild=true")).Reports(Sources.Warning, Unmatched);

            assemblies.Add(await File.ReadAllBytesAsync(repository.PathOf("../out/bin/App/debug/App.dll")));
            Assert.Equal(before, Snapshot());

            List<string> Snapshot() => [.. Directory.GetFileSystemEntries(repository.Root, "*", SearchOption.AllDirectories).Order().Select(path => $"{path} {File.GetLastWriteTimeUtc(path).Ticks}")];
        }

        Assert.Equal(assemblies[0], assemblies[1]);
    }

    private static Repository Library(string folder)
    {
        var repository = new Repository(folder);
        repository.Project(
            "App",
            "<ReturnValueChecker>full</ReturnValueChecker>",
            """<ReturnValueModel Include="model.json" /><SourceRoot Include="$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', '../..'))" />""",
            "netstandard2.1");
        repository.Write("App/model.json", Model);
        repository.Write("App/Code.cs", Sources.OneDrop.Replace("Touch(); }", "Own(); } int Own() => 0;", StringComparison.Ordinal));
        return repository;
    }
}
