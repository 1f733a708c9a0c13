using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Tests;

public class ContentionTests
{
    private const int SharingViolation = unchecked((int)0x80070020), DiskFull = unchecked((int)0x80070070);

    private int attempts;

    [Fact]
    public void A_file_that_another_process_holds_for_a_moment_is_waited_for() =>
        Assert.Equal(3, Contention.Retry(() => ++attempts < 3 ? throw new IOException("", SharingViolation) : attempts));

    [Theory]
    [InlineData(SharingViolation, Contention.MostAttempts)]
    [InlineData(DiskFull, 1)]
    public void A_lasting_failure_comes_out_as_it_is(int error, int expected)
    {
        var failure = Assert.Throws<IOException>(() => Contention.Retry<int>(() => throw new IOException($"{++attempts}", error)));

        Assert.Equal((error, expected), (failure.HResult, attempts));
    }
}
