using Shouldly;

class Tests(string text, List<string> rows, object result)
{
    void Run()
    {
        text.ShouldNotBeNull();
        rows.ShouldHaveSingleItem();
        result.ShouldBeOfType<string>();
        result.ShouldBeAssignableTo<Task>();
        Should.Throw<FormatException>(() => { int.Parse(text); });
        Should.NotThrow(() => text.Trim());
        Action parse = () => int.Parse(text);
        parse.ShouldThrow<FormatException>();
        Should.Throw<IOException>(async () => { await File.ReadAllTextAsync(text); });
        text.ShouldSatisfyAllConditions(() => text.StartsWith("a")); //! RVC0001
        Should.ThrowAsync<IOException>(() => File.ReadAllTextAsync(text)); //! RVC0002
    }

    async Task Tasks()
    {
        await File.ReadAllTextAsync(text).ShouldThrowAsync<IOException>();
        File.ReadAllTextAsync(text).ShouldThrow<IOException>();
        Should.Throw<IOException>(File.ReadAllTextAsync(text));
        File.ReadAllTextAsync(text).ShouldNotBeNull(); //! RVC0007
    }
}
