using CsCheck;
using ReturnValueChecker.Tool.Feeds;

namespace ReturnValueChecker.Tool.Tests.Feeds;

public sealed class ApprovalSearchTests
{
    [Fact]
    public Task The_answer_is_the_lowest_or_says_that_it_may_not_be() => Gen.Select(Gen.OneOf<bool?>(false, false, false, false, true, null).Array[0, 30], Gen.Int[0, 30]).SampleAsync(
        async (versions, budget) =>
        {
            var read = new List<int>();

            var (index, unseen) = await ApprovalSearch.Lowest(versions.Length, budget, candidate =>
            {
                read.Add(candidate);
                return Task.FromResult(versions[candidate]);
            });

            Assert.InRange(read.Count, 0, budget);
            Assert.Distinct(read);
            Assert.True(index == versions.Length || versions[index] == true);
            Assert.InRange(versions.Take(index).Count(verdict => verdict != false), 0, unseen);
            Assert.True(budget < versions.Length || unseen == versions.Take(index).Count(verdict => verdict is null));
        },
        seed: "0000000000001",
        iter: 2000,
        threads: 1);

    [Fact]
    public async Task A_long_history_is_bisected() => Assert.Equal(777, (await ApprovalSearch.Lowest(1000, 12, candidate => Task.FromResult<bool?>(candidate >= 777))).Index);
}
