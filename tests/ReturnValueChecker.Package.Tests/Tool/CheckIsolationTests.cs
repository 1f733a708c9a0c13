using System.Diagnostics;
using System.Globalization;

namespace ReturnValueChecker.Package.Tests.Tool;

public sealed class CheckIsolationTests : RepositoryTest
{
    [Theory]
    [InlineData("<UseArtifactsOutput>true</UseArtifactsOutput>", "")]
    [InlineData("<OutputPath>out</OutputPath><IntermediateOutputPath>temp</IntermediateOutputPath><GenerateDocumentationFile>true</GenerateDocumentationFile>", "<DocumentationFile>Api.xml</DocumentationFile><NoWarn>CS1591</NoWarn>")]
    public async Task A_warm_build_is_checked_and_none_of_its_files_change(string early, string late)
    {
        Repository.Policy($"<PropertyGroup>{early}</PropertyGroup>");
        Repository.Write("Directory.Build.targets", $"<Project><PropertyGroup>{late}</PropertyGroup></Project>");
        Repository.Write("Hook.targets", "<Project><PropertyGroup><DefineConstants>$(DefineConstants);HOOKED</DefineConstants></PropertyGroup></Project>");
        Repository.Project("AppPlain", """
            <CustomAfterMicrosoftCommonTargets>$(MSBuildThisFileDirectory)../Hook.targets</CustomAfterMicrosoftCommonTargets>
            <ErrorLog>own.sarif</ErrorLog>
            <GeneratePackageOnBuild>true</GeneratePackageOnBuild>
            <RestorePackagesWithLockFile>true</RestorePackagesWithLockFile>
            <EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>
            <CompilerGeneratedFilesOutputPath>Generated</CompilerGeneratedFilesOutputPath>
            """, more: """<Target Name="PublishOnBuild" AfterTargets="Build" DependsOnTargets="Publish" />""");
        Repository.Write("AppPlain/Code.cs", CheckTests.Code + "\n#if !HOOKED\n#error The repository's hook was lost.\n#endif");
        (await Repository.Build("AppPlain")).Reports();

        // The lock file is now out of date.
        Repository.Edit("AppPlain/AppPlain.csproj", "<ItemGroup>", """<ItemGroup><PackageReference Include="PolySharp" Version="1.17.1" />""");
        var before = Repository.Snapshot();

        (await Repository.Rvc("check", "AppPlain", "--mode", "full")).Finds(CheckTests.Library, CheckTests.Own);
        Assert.Equal(before, Repository.Snapshot());
        (await Repository.Dotnet("restore", "AppPlain")).Reports();
        Assert.Contains("PolySharp", Repository.Read("AppPlain/packages.lock.json"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""<Exec Command="dotnet ../WriterPlain/bin/Debug/net10.0/WriterPlain.dll" />""")]
    [InlineData("""<MSBuild Projects="../WriterPlain/WriterPlain.csproj" Targets="Build" />""")]
    public async Task A_step_can_build_another_project_or_run_it_from_its_usual_folder(string step)
    {
        Repository.Project("WriterPlain", "<OutputType>Exe</OutputType>");
        Repository.Write("WriterPlain/Program.cs", "System.Console.WriteLine();");
        Repository.Project("AppPlain", items: """<ProjectReference Include="../WriterPlain/WriterPlain.csproj" />""", more: $"""
            <Target Name="Generate" BeforeTargets="CoreCompile">{step}</Target>
            """);
        Repository.Write("AppPlain/Code.cs", CheckTests.Code);
        var before = Repository.Snapshot();

        (await Repository.Rvc("check", "AppPlain")).Finds(CheckTests.Library);
        Assert.Equal(before, Repository.Snapshot());
    }

    [Fact]
    public async Task A_signal_stops_the_build_and_leaves_nothing()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // The step signals rvc alone, so only rvc can have stopped it. A test runner may ignore SIGINT, and its children then do too.
        Repository.Write("step.sh", "echo $$ > ../../step.pid; while [ ! -s ../../rvc.pid ]; do sleep 0.1; done; kill -TERM $(cat ../../rvc.pid); exec sleep 600");
        Repository.Project("AppPlain", more: """<Target Name="Endless" BeforeTargets="CoreCompile"><Exec Command="sh ../step.sh" /></Target>""");
        var before = Repository.Snapshot();

        using var rvc = Command.Start(await Packages.Tool, ["check", "AppPlain"], Repository.Root, Repository.Environment);
        Repository.Write("../rvc.pid", $"{rvc.Id}");
        var errors = await rvc.StandardError.ReadToEndAsync();
        await rvc.WaitForExitAsync();

        Assert.True(rvc.ExitCode == 130, errors);
        Assert.Equal(before, Repository.Snapshot());
        Assert.True(HasEnded(int.Parse(Repository.Read("../step.pid"), CultureInfo.InvariantCulture)));
    }

    // An ended process keeps its entry, without memory, until something reaps it.
    private static bool HasEnded(int id) => Process.GetProcesses().All(process => process.Id != id || process.WorkingSet64 == 0);
}
