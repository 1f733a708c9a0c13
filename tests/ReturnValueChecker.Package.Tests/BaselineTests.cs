namespace ReturnValueChecker.Package.Tests;

public sealed class BaselineTests : RepositoryTest
{
    private const string Baseline = "App/ReturnValueChecker.baseline.json";

    [Fact]
    public async Task Todays_findings_are_accepted_wherever_they_move_and_new_ones_are_not()
    {
        Repository.Project("App", "<ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors><TreatWarningsAsErrors>true</TreatWarningsAsErrors>");
        Repository.Write("App/Old.cs", "\n\n" + Sources.OneDrop);
        Repository.Write("App/.editorconfig", "[*.cs]\ndotnet_diagnostic.RVC0001.severity = error");
        (await Repository.Build("App", Sources.Update)).Reports();

        File.Delete(Repository.PathOf("App/Old.cs"));
        Repository.Write("App/Code.cs", Sources.OneDrop);
        (await Repository.Build("App")).Reports();

        Repository.Edit("App/Code.cs", "Touch(); }", "\ntext.Trim(); }");
        (await Repository.Build("App")).Reports("Code.cs(4): error RVC0001").Says("The baseline accepts 1 such in this member");

        Repository.Edit("App/Code.cs", "text.Trim();", "");
        (await Repository.Build("App")).Reports("ReturnValueChecker.baseline.json(1): error RVC1009");

        var factsOfTheIde = Repository.Read("App/obj/Debug/net10.0/App.rvc.facts");
        (await Repository.Build("App", Sources.Prune)).Reports();
        Assert.Equal(factsOfTheIde, Repository.Read("App/obj/Debug/net10.0/App.rvc.facts"));
        (await Repository.Dotnet("clean", "App")).Reports();
        Assert.Equal("{\n  \"version\": 1,\n  \"findings\": [\n  ]\n}\n", Repository.Read(Baseline));
    }

    [Fact]
    public async Task Frameworks_share_a_baseline_that_no_failed_build_replaces()
    {
        Repository.Project("App", frameworks: "netstandard2.0;net10.0");
        Repository.Write("App/Code.cs", "class Code { void Run(string text) { text.Trim();\n#if NET\ntext.ToUpper();\n#else\ntext.ToLower();\n#endif\n} }");
        (await Repository.Build("App", "-m:2", Sources.Update)).Reports();
        var both = Repository.Read(Baseline);
        Assert.Equal(
            """
            {
              "version": 1,
              "findings": [
                { "member": "M:Code.Run(System.String)", "callee": "M:System.String.ToLower", "rule": "RVC0001", "count": 1, "frameworks": ["netstandard2.0"] },
                { "member": "M:Code.Run(System.String)", "callee": "M:System.String.ToUpper", "rule": "RVC0001", "count": 1, "frameworks": ["net10.0"] },
                { "member": "M:Code.Run(System.String)", "callee": "M:System.String.Trim", "rule": "RVC0001", "count": 1 }
              ]
            }

            """,
            both);

        Repository.Edit("App/Code.cs", "text.ToUpper();", "text.ToUpperInvariant();");
        Repository.Edit("App/Code.cs", "text.ToLower();", "Missing();");
        (await Repository.Build("App", "-m:2", Sources.Update)).Reports("Code.cs(5): error CS0103");
        Assert.Equal(both, Repository.Read(Baseline));

        (await Repository.Build("App", Sources.Update, "-f", "net10.0")).Reports();
        Assert.Equal(both.Replace("ToUpper", "ToUpperInvariant", StringComparison.Ordinal), Repository.Read(Baseline));
    }

    [Fact]
    public async Task Pruning_resolves_a_conflict_follows_a_rename_keeps_other_configurations_and_accepts_nothing()
    {
        static string Entry(string member, string callee) =>
            $$"""    { "member": "M:Code.{{member}}", "callee": "M:System.String.{{callee}}", "rule": "RVC0001", "count": 1 }""";
        static string File(string lines) => $"{{\n  \"version\": 1,\n  \"findings\": [\n{lines}\n  ]\n}}\n";
        Repository.Project("App", "<ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>", frameworks: "netstandard2.0;net10.0");
        Repository.Write("App/Code.cs", "class Code { void Run(string s) { s.Trim();\n#if DEBUG\ns.ToUpper();\n#endif\ns.ToLower(); } }");
        Repository.Write(Baseline, File($"<<<<<<< ours\n{Entry("Run", "Trim")},\n{Entry("Run", "TrimEnd")}\n=======\n{Entry("Run", "ToUpper")}\n>>>>>>> theirs"));
        var pruned = File($"{Entry("Run(System.String)", "ToUpper")},\n{Entry("Run(System.String)", "Trim")}");

        (await Repository.Build("App", "-c", "Release", Sources.Prune)).Reports().Says("App (net10.0): 1 new");
        Assert.Equal(pruned, Repository.Read(Baseline));
        (await Repository.Build("App", "-c", "Release")).Reports("Code.cs(5): error RVC0001");

        // It changes no file this time, and still must not leave the gate up to date.
        (await Repository.Build("App", "-f", "net10.0", Sources.Prune)).Reports();
        Assert.Equal(pruned, Repository.Read(Baseline));
        (await Repository.Build("App", "-f", "net10.0")).Reports("Code.cs(5): error RVC0001");
    }

    [Fact]
    public async Task A_damaged_baseline_is_left_as_it_is()
    {
        const string Damaged = "{\n<<<<<<< ours\n";
        Repository.Project("App");
        Repository.Write(Baseline, Damaged);

        (await Repository.Build("App", Sources.Update)).Reports("ReturnValueChecker.baseline.json(2): error RVC1002").Says("merge conflict markers");
        Assert.Equal(Damaged, Repository.Read(Baseline));
    }

    [Fact]
    public async Task An_update_keeps_the_projects_own_error_log_and_leaves_out_suppressed_findings()
    {
        Repository.Project("App", "<ErrorLog>my log.sarif,version=2.1</ErrorLog>");
        Repository.Write("App/Code.cs", Sources.OneDrop + "\n#pragma warning disable RVC0003\nclass Fenced { void Run() => new object(); }");

        (await Repository.Build("App", Sources.Update)).Reports().Says("1 accepted");

        Assert.Contains("\"2.1.0\"", Repository.Read("App/my log.sarif"), StringComparison.Ordinal);
        Assert.DoesNotContain("RVC0003", Repository.Read(Baseline), StringComparison.Ordinal);
    }
}
