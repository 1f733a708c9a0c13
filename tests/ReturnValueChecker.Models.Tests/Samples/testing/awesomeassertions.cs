using AwesomeAssertions;
using AwesomeAssertions.Numeric;

static class Amounts
{
    public static AndConstraint<NumericAssertions<decimal>> BeRounded(this NumericAssertions<decimal> assertions) => assertions.Be(1m);
}

class Tests(decimal price, DayOfWeek day, string path)
{
    async Task Run()
    {
        price.Should().BeRounded();
        day.Should().Be(DayOfWeek.Monday);
        path.Should().NotBeNull().And.EndWith(".txt");
        Action round = () => Math.Round(price, -1);
        round.Should().ThrowExactly<ArgumentOutOfRangeException>();
        var load = async () => { await File.ReadAllBytesAsync(path); };
        await load.Should().ThrowAsync<IOException>().WithMessage("*");
        path.Should(); //! RVC0001
        day.Should(); //! RVC0001
        FluentActions.Awaiting(load); //! RVC0001
    }

    void Forget(Func<Task<int>> count) => count.Should().NotThrowAsync(); //! RVC0002

    void Tasks()
    {
        File.ReadAllTextAsync(path).Should().NotBeNull(); //! RVC0007
    }
}
