namespace ReturnValueChecker.Package.Tests.Support;

/// <summary>A user's repository in a temporary folder. Its projects reference the package, except those whose name ends in Plain.</summary>
internal sealed class Repository : IDisposable
{
    private static readonly string UsersPackages = System.Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? Path.Combine(System.Environment.GetFolderPath(System.Environment.SpecialFolder.UserProfile), ".nuget", "packages");

    private readonly DirectoryInfo temporary = Directory.CreateTempSubdirectory("rvc-test-");

    public Repository(string folderName = "repo")
    {
        Root = Path.Combine(temporary.FullName, folderName);
        Environment["RVC_CACHE"] = Path.Combine(temporary.FullName, "cache");
        _ = Directory.CreateDirectory(PathOf("feed"));
        Write("NuGet.config", $"""
            <configuration>
              <packageSources>
                <add key="product" value="{Packages.Feed}" />
                <add key="test" value="feed" />
              </packageSources>
            </configuration>
            """);
        Policy($"""
            <ItemGroup Condition="!$(MSBuildProjectName.EndsWith('Plain'))">
              {PackageReference}
            </ItemGroup>
            """);
    }

    public static string PackageReference => $"""<PackageReference Include="ReturnValueChecker.Sdk" Version="{Packages.Version}" PrivateAssets="all" />""";

    public string Root { get; }

    public Dictionary<string, string> Environment { get; } = new() { ["NUGET_PACKAGES"] = Packages.Cache, ["NUGET_FALLBACK_PACKAGES"] = UsersPackages };

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    public void Write(string relative, string text)
    {
        _ = Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllText(PathOf(relative), text);
    }

    public void Edit(string relative, string old, string replacement)
    {
        Assert.Contains(old, Read(relative), StringComparison.Ordinal);
        Write(relative, Read(relative).Replace(old, replacement, StringComparison.Ordinal));
    }

    /// <summary>Replaces Directory.Build.props.</summary>
    public void Policy(string xml) => Write("Directory.Build.props", $"""
        <Project>
          <PropertyGroup>
            <NuGetAudit>false</NuGetAudit>
            <EnableNETAnalyzers>false</EnableNETAnalyzers>
          </PropertyGroup>
          {xml}
        </Project>
        """);

    public void Project(string name, string properties = "", string items = "", string frameworks = "net10.0", string sdk = "Microsoft.NET.Sdk", string more = "")
    {
        var element = frameworks.Contains(';', StringComparison.Ordinal) ? "TargetFrameworks" : "TargetFramework";
        Write($"{name}/{name}.csproj", $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <{element}>{frameworks}</{element}>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {items}
              </ItemGroup>
              {more}
            </Project>
            """);
    }

    /// <summary>On one node unless the arguments ask for more, since a node takes longer to start than these projects take to build.</summary>
    public Task<Outcome> Build(params string[] arguments) => Dotnet(["build", "-m:1", .. arguments]);

    public Task<Outcome> Dotnet(params string[] arguments) => Run("dotnet", arguments);

    public async Task<Outcome> Rvc(params string[] arguments) => await Run(await Packages.Tool, arguments);

    public async Task<Outcome> Run(string program, params string[] arguments)
    {
        await Packages.Packed;
        return await Command.Run(program, arguments, Root, Environment);
    }

    /// <summary>Starts a build, and kills it when the project has written the file <c>reached</c> in the root.</summary>
    public async Task KillBuild(params string[] arguments)
    {
        await Packages.Packed;
        using var build = Command.Start("dotnet", ["build", "-p:UseSharedCompilation=false", .. arguments], Root, Environment);
        var output = build.StandardOutput.ReadToEndAsync();
        while (!File.Exists(PathOf("reached")))
        {
            Assert.False(build.HasExited, build.HasExited ? await output : "");
            await Task.Delay(50);
        }

        build.Kill(entireProcessTree: true);
        await build.WaitForExitAsync();
        File.Delete(PathOf("reached"));
    }

    public void Dispose() => temporary.Delete(recursive: true);
}
