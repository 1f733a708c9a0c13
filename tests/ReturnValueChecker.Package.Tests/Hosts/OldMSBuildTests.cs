using System.Runtime.InteropServices;

namespace ReturnValueChecker.Package.Tests.Hosts;

/// <summary>The real targets and tasks on MSBuild 17.8. No .NET SDK runs on that, so a stub stands in for the common targets.</summary>
public sealed class OldMSBuildTests : RepositoryTest
{
    private const string Baseline = "App/ReturnValueChecker.baseline.json";

    private static readonly string Compiler = Path.Combine(Downloads.Named("OlderCompiler"), "tasks/netcore/bincore/csc.dll");
    private static readonly string DotnetRoot = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));
    private static readonly string DotnetName = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";

    [Fact]
    public async Task The_net8_tasks_run_on_the_first_runtime_of_dotnet_8()
    {
        var runtime = Directory.GetDirectories(Path.Combine(Downloads.OldestRuntime, "runtimes")).Single();
        Copy(Path.Combine(DotnetRoot, "host"), "dotnet8/host");
        Copy(Path.Combine(runtime, "lib/net8.0"), "dotnet8/shared/Microsoft.NETCore.App/8.0.0");
        Copy(Path.Combine(runtime, "native"), "dotnet8/shared/Microsoft.NETCore.App/8.0.0");
        File.Copy(Path.Combine(DotnetRoot, DotnetName), Repository.PathOf($"dotnet8/{DotnetName}"));

        await Exercise(Repository.PathOf($"dotnet8/{DotnetName}"), Host("net8.0", "dll"), "on .NET 8.0.0", "tools/net8.0");
    }

    [MonoFact]
    public Task The_net472_tasks_run_under_Mono() => Exercise("mono", Host("net472", "exe"), "on Mono", "tools/net472");

    private static string Host(string framework, string extension)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory);
        return Path.Combine(configuration.Parent.Parent.FullName, "OldMSBuild", $"{configuration.Name}_{framework}", $"OldMSBuild.{extension}");
    }

    private async Task Exercise(string program, string host, string runtime, string tasks)
    {
        await WriteProject();
        Repository.Write("App/Code.cs", Sources.OneDrop + "\nclass Checks { [System.Diagnostics.Contracts.Pure] public int Size() => 0;\nvoid Run() { NUnit.Framework.Is.EqualTo(1); } }");
        Repository.Write("App/model.json", """{ "version": 1, "package": "mscorlib", "packageVersions": "[4.0,)", "ignorable": ["M:System.String.Trim"] }""");

        (await Build("Model=model.json")).Reports("Code.cs(7): error RVC0001").Says("MSBuild 17.8.").Says(runtime).Says(tasks);
        (await Build("ReturnValueCheckerUpdateBaseline=true")).Reports().Says("2 accepted");
        Assert.Contains("attribute\tM:Checks.Size", Repository.Read("App/obj/App.dll"), StringComparison.Ordinal);

        Repository.Edit("App/Code.cs", "text.Trim();", "text.ToUpper();");
        (await Build("ReturnValueCheckerUpdateBaseline=prune")).Reports().Says("1 accepted");
        (await Build()).Reports(Sources.Error);

        Repository.Write(Baseline, "{ \"version\": 1,\noops }");
        (await Build()).Reports("ReturnValueChecker.baseline.json(2): error RVC1002");

        Task<Outcome> Build(params string[] properties) => Repository.Run(program, [host, "App/App.csproj", .. properties]);
    }

    private async Task WriteProject() => Repository.Write("App/App.csproj", $$"""
        <Project DefaultTargets="CoreCompile">
          <PropertyGroup>
            <IntermediateOutputPath>obj/</IntermediateOutputPath>
            <CompilerApiVersion>roslyn4.14</CompilerApiVersion>
            <ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>
          </PropertyGroup>
          <ItemGroup>
            <Compile Include="Code.cs" />
            <ReturnValueModel Include="$(Model)" />
            <ReferencePath Include="{{Downloads.NetFramework}}/build/.NETFramework/v4.7.2/mscorlib.dll" FrameworkFile="true" />
            <ReferencePath Include="{{Downloads.NUnit}}/lib/net45/nunit.framework.dll" />
          </ItemGroup>
          <Import Project="{{await Packages.Sdk}}/build/ReturnValueChecker.Sdk.targets" />
          <Import Project="$(AfterMicrosoftNETSdkTargets)" />
          <Target Name="CoreCompile">
            <ItemGroup>
              <Option Include="@(Analyzer->'-analyzer:%(FullPath)');@(AdditionalFiles->'-additionalfile:%(FullPath)');@(ReferencePath->'-r:%(FullPath)');@(Compile)" />
              <Option Include="-errorlog:$(ErrorLog)" Condition="'$(ErrorLog)' != ''" />
            </ItemGroup>
            <Message Importance="high" Text="$(_ReturnValueTasks)" />
            <Exec Command="&quot;{{Path.Combine(DotnetRoot, DotnetName)}}&quot; exec --roll-forward Major &quot;{{Compiler}}&quot; -nologo -noconfig -nostdlib -t:library -out:obj/App.dll @(Option->'&quot;%(Identity)&quot;', ' ')"
                  IgnoreExitCode="true" />
          </Target>
        </Project>
        """);

    private void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Repository.PathOf(Path.Combine(to, Path.GetRelativePath(from, file))));
            copy.Directory.Create();
            File.Copy(file, copy.FullName, overwrite: true);
        }
    }
}
