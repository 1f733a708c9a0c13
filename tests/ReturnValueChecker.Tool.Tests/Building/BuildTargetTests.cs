using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Tests.Building;

public sealed class BuildTargetTests : IDisposable
{
    private readonly string root = Paths.Physical(Directory.CreateTempSubdirectory("rvc-test-").FullName);

    [Theory]
    [InlineData("All.sln A.csproj src/Other.sln", "All.sln")]
    [InlineData("All.sln All.slnx Part.slnf", "All.slnx")]
    [InlineData("A.csproj B.CSPROJ samples/C.csproj", "A.csproj B.CSPROJ")]
    [InlineData("src/All.slnx src/A/A.csproj samples/old/Old.sln", "src/All.slnx")]
    [InlineData("build/Build.csproj src/main/All.sln src/main/A/A.csproj", "build/Build.csproj src/main/A/A.csproj")]
    [InlineData("src/A/A.csproj B/B.csproj B/obj/C.csproj .git/D.csproj node_modules/E.sln", "B/B.csproj src/A/A.csproj")]
    public void A_folder_stands_for_its_solution_or_its_projects(string files, string expected)
    {
        Create(files);

        Assert.Equal(expected.Split(' '), BuildTarget.Resolve(root).Files.Select(file => Paths.Within(root, file)));
    }

    [Theory]
    [InlineData("A.sln B.slnx", "", "holds 2 solutions")]
    [InlineData("A.fsproj", "", "holds no solution and no C# project")]
    [InlineData("Code.txt", "Code.txt", "neither a project nor a solution")]
    public void What_cannot_be_built_is_refused(string files, string path, string message)
    {
        Create(files);

        Assert.Contains(message, Assert.Throws<ToolException>(() => BuildTarget.Resolve(Path.Combine(root, path))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_root_is_the_work_trees_as_the_compiler_sees_it()
    {
        Create("real/.git real/src/A/A.csproj");
        var named = OperatingSystem.IsWindows() ? Path.Combine(root, "real") : Directory.CreateSymbolicLink(Path.Combine(root, "link"), "real").FullName;

        Assert.Equal(Path.Combine(root, "real"), BuildTarget.Resolve(Path.Combine(named, "src", "A", "A.csproj")).Root);
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    private void Create(string files)
    {
        foreach (var file in files.Split(' ').Select(name => new FileInfo(Path.Combine(root, name))))
        {
            file.Directory.Create();
            file.Create().Dispose();
        }
    }
}
