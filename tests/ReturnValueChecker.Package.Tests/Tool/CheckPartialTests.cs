using System.Text.Json.Nodes;

namespace ReturnValueChecker.Package.Tests.Tool;

public sealed class CheckPartialTests : RepositoryTest
{
    [Fact]
    public async Task Whatever_MSBuild_cannot_load_or_run_costs_only_itself()
    {
        // That leaves MSBuild one node, on which restore passes over a project that cannot load.
        Repository.Environment["DOTNET_PROCESSOR_COUNT"] = "2";
        Project("Mobile", frameworks: "net10.0;net10.0-android");
        Project("NoSdk", sdk: "Acme.Absent.Sdk");
        Project("Step", more: """<Target Name="Scripts" BeforeTargets="BeforeBuild"><Exec Command="exit 3" /></Target>""");
        Project("Web", more: """<Import Project="$(MSBuildExtensionsPath32)/Microsoft/VisualStudio/v17.0/WebApplications/Microsoft.WebApplication.targets" />""");
        Project("User", items: Reference("NoSdk") + Reference("Mobile") + Reference("Step"), code: "Mobile.Text().Trim(); Step.Text().Trim();");
        Solution("Mobile", "NoSdk", "Step", "Web", "User", "Gone");
        var before = Repository.Snapshot();

        (await Repository.Rvc("check", "--sarif", "r.sarif"))
            .FindsInPart(2, At("Mobile", 4), At("Step", 4), At("User", 4), At("User", 5))
            .Says("Not checked: MobilePlain (net10.0-android). It needs a workload")
            .Says("Not checked: NoSdkPlain. It names an MSBuild SDK that cannot be had")
            .Says("Not checked: WebPlain. It needs Visual Studio's MSBuild.exe")
            .Says("Not checked: GonePlain. The solution lists it, but the file does not exist")
            .Says("Checked in part: StepPlain. It does not build")
            .Says("no report is written");
        Assert.Equal(before, Repository.Snapshot());
    }

    [Fact]
    public async Task A_missing_package_costs_no_other_and_invents_no_finding()
    {
        using var locked = new DepsLoopbackFeed { Login = "reader:sesame" };
        Repository.Environment["NUGET_PACKAGES"] = Repository.PathOf("../packages");
        Repository.Environment["NUGET_ENHANCED_MAX_NETWORK_TRY_COUNT"] = "1";
        Repository.Write("NuGet.config", $"""
            <configuration><packageSources>
              <clear /><add key="test" value="feed" /><add key="private" value="{locked.Address}" allowInsecureConnections="true" />
            </packageSources></configuration>
            """);
        (DepsPackage.Plain("Acme.Billing", "1.0.0") with { DependsOn = "Acme.Base" }).SaveIn(Repository.PathOf("feed"));
        Array.ForEach(["Acme.Base", "Acme.Old"], id => DepsPackage.Plain(id, "1.0.0").SaveIn(Repository.PathOf("feed")));
        Project("Lib", items: Package("Acme.Absent", "1.0.0") + Package("Acme.Old", "2.0.0") + Package("Acme.Billing", "1.0.0"), code: "new Acme.Client().Send();");
        Repository.Write("LibPlain/Broken.cs", "public class Broken : Acme.Base { public static string Text() => null; }");
        Project(
            "User",
            items: Reference("Lib") + """<ReturnValueModel Include="model.json" /><ReturnValueRequireApproved Include="LibPlain" />""",
            code: "Broken.Text().Trim();\nAcme.Assert.Throws(() => { text.Trim(); });",
            more: """
                <Target Name="Show" BeforeTargets="CoreCompile">
                  <WriteLinesToFile File="../../packages.txt" Lines="@(ReferencePath->'%(Filename)')" />
                </Target>
                """);
        Repository.Write("UserPlain/model.json", """{ "version": 1, "mustUse": ["M:Acme.Client.Send"] }""");
        Repository.Write("global.json", """{ "sdk": { "version": "3.0.100" } }""");
        string[] findings = [At("Lib", 4), At("User", 4), At("User", 5)];

        (await Repository.Rvc("check", "UserPlain")).CannotCheck().Says("asks for .NET SDK 3.0.100, which is not installed");
        (await Repository.Rvc("check", "UserPlain", "--keep-going", "--sarif", "../r.sarif"))
            .FindsInPart(1, findings)
            .Says("The newest installed one is used")
            .Says("Checked in part: LibPlain, UserPlain. Restore cannot get Acme.Absent, Acme.Old.");
        Assert.Equal(["Acme.Base", "Acme.Billing"], Repository.Read("../packages.txt").Split().Where(name => name.StartsWith("Acme", StringComparison.Ordinal)).Order());
        Assert.False((bool)JsonNode.Parse(Repository.Read("../r.sarif"))["runs"][0]["invocations"][0]["executionSuccessful"]);
        (await Repository.Rvc("check", "UserPlain", "--keep-going", "--no-restore")).FindsInPart(1, findings).Says("Restore cannot get Acme.Absent, Acme.Old.");
    }

    [Fact]
    public async Task A_file_based_app_is_checked_and_a_report_can_have_standard_output()
    {
        Repository.Policy("");
        Repository.Write("app.cs", "#!/usr/bin/env dotnet\n#:property PublishAot=false\n#:property DefineConstants=ON\n#if ON\nargs[0].Trim();\n#endif");

        using var rvc = Command.Start(await Packages.Tool, ["check", "app.cs", "--sarif", "-"], Repository.Root, Repository.Environment);
        var streams = await Task.WhenAll(rvc.StandardOutput.ReadToEndAsync(), rvc.StandardError.ReadToEndAsync());

        Assert.Contains("app.cs(5,1): warning RVC0001", streams[1], StringComparison.Ordinal);
        _ = Assert.Single(JsonNode.Parse(streams[0])["runs"][0]["results"].AsArray());
    }

    private static string At(string project, int line) => $"{project}.cs({line}): warning RVC0001";

    private static string Reference(string name) => $"""<ProjectReference Include="../{name}Plain/{name}Plain.csproj" />""";

    private static string Package(string id, string version) => $"""<PackageReference Include="{id}" Version="{version}" />""";

    private void Solution(params string[] names) =>
        Repository.Write("All.slnx", $"<Solution>{string.Concat(names.Select(name => $"""<Project Path="{name}Plain/{name}Plain.csproj" />"""))}</Solution>");

    /// <summary>It has a finding at line 4, and the code at line 5.</summary>
    private void Project(string name, string items = "", string code = "", string frameworks = "net10.0", string sdk = "Microsoft.NET.Sdk", string more = "")
    {
        Repository.Project(name + "Plain", "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>", items, frameworks, sdk, more);
        Repository.Write($"{name}Plain/{name}.cs", $$"""
            public class {{name}} {
                public static string Text() => "";
                void Run(string text) {
                    text.Trim();
                    {{code}}
                }
            }
            """);
    }
}
