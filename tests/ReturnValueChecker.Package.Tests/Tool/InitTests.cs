namespace ReturnValueChecker.Package.Tests.Tool;

public class InitTests
{
    private const string Cart = """
        class Cart
        {
            Cart Note() { System.Console.WriteLine(); return this; }

            void Add(string code)
            {
                Note();
        #if DEBUG
                code.Trim();
        #else
                code.ToUpperInvariant();
        #endif
            }
        }
        """;

    [Fact]
    public async Task A_strict_repository_with_no_feed_is_gated_whole_or_left_as_it_was()
    {
        using var repository = new Repository();

        // The package that the tool makes must not reach, or be hidden by, the one that other tests have restored.
        repository.Environment["NUGET_PACKAGES"] = repository.PathOf("../packages");
        repository.Write("NuGet.config", """
            <configuration>
              <packageSources><clear /><add key="test" value="feed" /></packageSources>
              <packageSourceMapping><packageSource key="test"><package pattern="*" /></packageSource></packageSourceMapping>
            </configuration>
            """);
        repository.Policy("""
            <PropertyGroup>
              <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              <RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>
              <RestoreLockedMode>true</RestoreLockedMode>
            </PropertyGroup>
            """);
        repository.Write("Directory.Packages.props", "<Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup></Project>");
        repository.Project("App", more: """<Target Name="Fail" BeforeTargets="Build" Condition="Exists('fail')"><Error Code="X1" Text="Broken" /></Target>""");
        repository.Write("App/Cart.cs", Cart);
        repository.Write("App/packages.lock.json", """{ "version": 2, "dependencies": { "net10.0": {} } }""");
        repository.Write("App/fail", "");
        var original = Snapshot(repository);

        Assert.Equal(2, (await repository.Rvc("init")).Says("error X1: Broken").Says("Every file is as it was.").ExitCode);
        Assert.Equal(original, Snapshot(repository));

        File.Delete(repository.PathOf("App/fail"));
        _ = (await repository.Rvc("init")).Reports().Says("Accepts 2 findings").Says("The build passes the gate in Debug and Release.");
        Assert.Contains("IgnorableReturnValue", repository.Read("App/Cart.cs"), StringComparison.Ordinal);

        repository.Edit("App/Cart.cs", "Note();", "code.ToLowerInvariant();");
        var migrated = Snapshot(repository);
        _ = (await repository.Rvc("init")).Reports().Says("Nothing to change");
        Assert.Equal(migrated, Snapshot(repository));
        _ = (await repository.Build("App")).Reports("Cart.cs(8): error RVC0001");
    }

    [Fact]
    public async Task A_project_outside_the_solution_is_migrated_only_if_it_shares_source()
    {
        using var repository = new Repository("repo (1)");
        repository.Policy("");
        repository.Write("All.slnx", """<Solution><Project Path="App/App.csproj" /></Solution>""");
        repository.Project("App");
        repository.Project("Signed", items: """<Compile Include="../App/*.cs" />""");
        repository.Project("Sample");
        repository.Write("App/Cart.cs", Cart);
        var original = Snapshot(repository);

        var preview = (await repository.Rvc("init", "--dry-run"))
            .Says("""+  <ItemGroup Condition="'$(MSBuildProjectName)' != 'Sample'">""")
            .Says($"+    {Repository.PackageReference}")
            .Says("+    [ReturnValueChecker.IgnorableReturnValue]");
        Assert.Matches(@"App +2 +1\r?\nSigned +2 +1", preview.Output);
        Assert.DoesNotContain("rvc-feed", preview.Output, StringComparison.Ordinal);
        Assert.Equal(original, Snapshot(repository));
    }

    private static List<string> Snapshot(Repository repository) =>
    [
        .. Directory.GetFileSystemEntries(repository.Root, "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => File.Exists(path) ? $"{path} {Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path)))}" : path),
    ];
}
