using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Tests.Caching;

public sealed class CacheTests : FolderTest
{
    [Fact]
    public void A_value_comes_back_only_whole_and_under_its_own_key()
    {
        var file = new CacheFile(PathOf("stored/value"), "key");
        Assert.Null(file.Load<string>());
        file.Save("text");
        Assert.Equal("text", file.Load<string>());
        Assert.Null(new CacheFile(PathOf("stored/value"), "other").Load<string>());

        var whole = File.ReadAllBytes(PathOf("stored/value"));
        foreach (var damaged in Enumerable.Range(0, whole.Length).SelectMany(at => new byte[][] { whole[..at], [.. whole[..at], 0, .. whole[(at + 1)..]] }))
        {
            File.WriteAllBytes(PathOf("stored/value"), damaged);
            Assert.Null(file.Load<string>());
        }
    }

    [Fact]
    public void A_second_run_at_once_gets_a_folder_of_its_own_which_goes_with_it()
    {
        using var first = CacheEntry.Open(Root, "entry");
        var second = CacheEntry.Open(Root, "entry");
        Assert.Equal(PathOf("entry"), first.Folder);
        Assert.NotEqual(first.Folder, second.Folder);

        second.Dispose();
        Assert.False(Directory.Exists(second.Folder));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_done_without()
    {
        using var entry = CacheEntry.Open(Write("file"), "entry");
        var file = new CacheFile(PathOf("file/value"), "key");
        file.Save("text");

        Assert.True(Directory.Exists(entry.Folder));
        Assert.Null(file.Load<string>());
    }

    [Theory]
    [InlineData(2, 1000, "busy foreign new newer")]
    [InlineData(9, 150, "busy foreign newer")]
    public void The_oldest_entries_go_but_none_in_use_and_nothing_foreign(int mostEntries, int mostBytes, string kept)
    {
        foreach (var (age, name) in "newer new old busy foreign".Split(' ').Index())
        {
            _ = Write($"{name}/data", new string('x', 100));
            (name == "foreign" ? null : CacheEntry.Open(Root, name))?.Dispose();
            Directory.SetLastWriteTimeUtc(PathOf(name), DateTime.UtcNow.AddDays(-age));
        }

        using var busy = CacheEntry.Open(Root, "busy");
        new Eviction(mostEntries, mostBytes).TrimEntries(Root);

        Assert.Equal(kept.Split(' '), Directory.GetDirectories(Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }
}
