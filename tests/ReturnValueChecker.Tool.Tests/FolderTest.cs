using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Tests;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class FolderTest : IDisposable
{
    protected string Root { get; } = Paths.Physical(Directory.CreateTempSubdirectory("rvc-test-").FullName);

    public void Dispose()
    {
        Assert.True(Folders.TryDelete(Root));
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string relative) => Path.GetFullPath(relative, Root);

    protected string Write(string relative, string text = "")
    {
        _ = Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)));
        File.WriteAllText(PathOf(relative), text);
        return PathOf(relative);
    }
}
