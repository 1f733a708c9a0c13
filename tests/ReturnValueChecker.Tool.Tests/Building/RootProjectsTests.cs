using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Tests.Building;

public sealed class RootProjectsTests : FolderTest
{
    public RootProjectsTests() => _ = Write("All.slnx", """
        <Solution>
          <Project Path="src\App\App.csproj" />
          <Project Path="Fast/Fast.csproj"><BuildType Project="Release" /></Project>
          <Project Path="Tests/Tests.csproj"><Build Solution="Release|*" Project="false" /></Project>
          <Project Path="Basic/Basic.vbproj" />
        </Solution>
        """);

    [Theory]
    [InlineData("Debug", "Fast Release|AnyCPU, Tests Debug|AnyCPU, src/App Debug|AnyCPU")]
    [InlineData("release", "Fast Release|AnyCPU, src/App Release|AnyCPU")]
    public async Task The_solution_chooses_each_projects_configuration(string configuration, string expected) =>
        Assert.Equal(expected, await Wanted("All.slnx", configuration));

    [Fact]
    public async Task A_filter_chooses_among_its_solutions_projects()
    {
        _ = Write("filters/App.slnf", """{ "solution": { "path": "..\\All.slnx", "projects": ["src\\App\\App.csproj",] } }""");

        Assert.Equal("src/App Debug|AnyCPU", await Wanted("filters/App.slnf", "Debug"));
    }

    [Theory]
    [InlineData("Bad.slnx", "<Solution", "Debug", "cannot be read")]
    [InlineData("Bad.sln", "nonsense", "Debug", "cannot be read")]
    [InlineData("Bad.slnf", "{}", "Debug", "cannot be read")]
    [InlineData("Good.slnx", "<Solution />", "Relaese", "Choose from Debug, Release")]
    public async Task What_cannot_be_read_is_named(string file, string text, string configuration, string message) =>
        Assert.Contains(message, (await Assert.ThrowsAsync<ToolException>(() => Wanted(Write(file, text), configuration))).Message, StringComparison.Ordinal);

    private async Task<string> Wanted(string file, string configuration)
    {
        var request = new BuildRequest(BuildTarget.Resolve(PathOf(file))).With("Configuration", configuration).With("Platform", "");
        var projects = (await RootProjects.Of(request, default)).Wanted
            .Select(project => $"{Paths.Within(Root, Path.GetDirectoryName(project.File))} {project.Configuration}|{project.Platform}");
        return string.Join(", ", projects.Order(StringComparer.Ordinal));
    }
}
