namespace ReturnValueChecker.Package.Tests.Hosts;

public sealed class CompilerTests : RepositoryTest
{
    [Theory]
    [InlineData("OlderCompiler")]
    [InlineData("NewestCompiler")]
    public async Task Another_compiler_exports_reads_exports_and_gates(string compiler)
    {
        const string Properties = "<RoslynCompilerType>Custom</RoslynCompilerType><UseSharedCompilation>false</UseSharedCompilation>";
        var version = Path.GetFileName(Downloads.Named(compiler));
        var toolset = $"""<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="{version}" PrivateAssets="all" />""";
        Repository.Environment["DOTNET_ROLL_FORWARD"] = "Major";
        Repository.Project("Lib", Properties, toolset + """<InternalsVisibleTo Include="App" />""", "netstandard2.0");
        Repository.Write("Lib/Lib.cs", "class Lib { [System.Diagnostics.Contracts.Pure] internal static int Size() => 0; }");
        Repository.Project("App", Properties, toolset + """<ProjectReference Include="../Lib/Lib.csproj" />""", "netstandard2.0");
        Repository.Write("App/Code.cs", Sources.OneDrop + "\nclass Calls { void Run() { Lib.Size(); } }");
        Repository.Write("App/.editorconfig", "[*.cs]\ndotnet_diagnostic.RVC0001.severity = warning");

        (await Repository.Build("App", Sources.Gate, "-v:n"))
            .Reports(Sources.Error, "Code.cs(6): error RVC0001")
            .Says(Path.Combine("microsoft.net.compilers.toolset", version, "tasks"));
    }
}
