using ReturnValueChecker.Tool.Checking;

namespace ReturnValueChecker.Tool.Tests.Checking;

public sealed class RehearsalTests
{
    // The tool ignores a rehearsal that fails, so only this test would notice one.
    [Fact]
    public async Task The_sample_compiles_and_reaches_the_rules()
    {
        var result = await Rehearsal.Run();

        Assert.Empty(result.Omissions);
        Assert.Equal(
            ["RVC0001 System.String.Trim", "RVC0002 Library.Loans.Shelf.LendAsync", "RVC0001 Library.Loans.Shelf.Save"],
            result.Findings.OrderBy(finding => finding.Place.Line).Select(finding => $"{finding.Rule} {finding.Callee}"));
    }
}
