using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

public class RollbackTests
{
    [Fact]
    public void What_was_written_deleted_or_created_is_put_back()
    {
        using var layout = new Layout();
        layout.Write("edited", "old");
        layout.Write("deleted", "old");
        var rollback = new Rollback();
        rollback.Write(layout.PathOf("edited"), [1]);
        rollback.Write(layout.PathOf("edited"), [2]);
        rollback.Write(layout.PathOf("new/deep/file"), [3]);
        rollback.Remember(layout.PathOf("deleted"));
        rollback.Remember(layout.PathOf("recorded"));
        rollback.RememberFolder(layout.PathOf("bin"));
        rollback.RememberFolder(layout.PathOf("."));
        File.Delete(layout.PathOf("deleted"));
        layout.Write("recorded");
        layout.Write("bin/output");

        Assert.Empty(rollback.Undo());

        Assert.Equal([".git", "deleted", "edited"], Directory.GetFileSystemEntries(layout.PathOf(".")).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Equal(("old", "old"), (File.ReadAllText(layout.PathOf("edited")), File.ReadAllText(layout.PathOf("deleted"))));
    }
}
