namespace ReturnValueChecker.Package.Tests.Support;

/// <summary>Gives each test a repository of its own.</summary>
public abstract class RepositoryTest : IDisposable
{
    private protected Repository Repository { get; } = new();

    public void Dispose()
    {
        Repository.Dispose();
        GC.SuppressFinalize(this);
    }
}
