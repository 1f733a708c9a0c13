using FluentAssertions;
using FluentAssertions.Primitives;

static class Custom
{
    public static AndConstraint<StringAssertions> BeName(this StringAssertions assertions) => assertions.NotBeEmpty();
}

class Tests(string text, List<int> rows, object result)
{
    void Assertions()
    {
        text.Should().StartWith("a").And.BeName();
        rows.Should().ContainSingle().Which.Should().BePositive();
        result.Should().BeOfType<string>();
        result.Should().BeEquivalentTo(text, options => options.WithStrictOrdering());
        text.Should(); //! RVC0001
        rows.Count.Should(); //! RVC0001
        text.Should().Equals("a"); //! RVC0001
    }

    void Exceptions(Func<Task> save)
    {
        Action parse = () => int.Parse(text);
        parse.Should().Throw<FormatException>().WithMessage("*");
        Action create = () => new Uri(text);
        create.Should().NotThrow();
        var later = text.Invoking(value => { int.Parse(value); });
        Action unasserted = () => text.Trim(); //! RVC0001
        text.Invoking(value => int.Parse(value)); //! RVC0001
        save.Should().ThrowAsync<IOException>(); //! RVC0002
    }

    async Task Awaited()
    {
        Func<Task> read = async () => await File.ReadAllTextAsync(text);
        await read.Should().ThrowAsync<IOException>();
        await read.Should().NotThrowAsync();
    }

    void Tasks(Task<string> kept)
    {
        kept.Should().BeSameAs(kept);
        File.ReadAllTextAsync(text).IsCompleted.Should().BeTrue();
        File.ReadAllTextAsync(text).Should().NotBeNull(); //! RVC0007
    }
}
