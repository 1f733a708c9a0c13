using Xunit;

class Tests(string text, List<string> rows, object result)
{
    void Assertions(List<Task> tasks)
    {
        Assert.Single(rows);
        Assert.Single(tasks);
        Assert.IsType<string>(result);
        Assert.IsAssignableFrom<Task>(result);
        Assert.All(rows, row => Assert.IsType<string>(row));
        Assert.All(rows, row => row.StartsWith("a")); //! RVC0001
        text.Equals("a"); //! RVC0001
    }

    void Exceptions()
    {
        Assert.Throws<FormatException>(() => { int.Parse(text); });
        Assert.ThrowsAny<Exception>(() => { new Uri(text); });
        Action parse = () => int.Parse(text);
        Assert.Throws<FormatException>(parse);
        void Trim() => text.Trim();
        Assert.Null(Record.Exception(Trim));
        Assert.Throws<FormatException>(() =>
        {
            text.Trim(); //! RVC0001
            int.Parse(text);
        });
        Record.Exception(parse); //! RVC0001
        Assert.ThrowsAsync<IOException>(() => File.ReadAllTextAsync(text)); //! RVC0002
    }

    async Task Awaited() => await Assert.ThrowsAsync<IOException>(async () => await File.ReadAllTextAsync(text));

    async Task Tasks(Task kept)
    {
        await Assert.ThrowsAsync<IOException>(() => File.ReadAllTextAsync(text));
        Assert.Same(kept, Task.CompletedTask);
        Assert.True(File.ReadAllTextAsync(text).IsCompleted);
        Assert.NotNull(File.ReadAllTextAsync(text)); //! RVC0007
        Assert.All(rows, async row => await Task.Delay(1)); //! RVC0008
    }
}
