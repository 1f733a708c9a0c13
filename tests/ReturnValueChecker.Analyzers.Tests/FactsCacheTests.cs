using Microsoft.CodeAnalysis.Diagnostics;

namespace ReturnValueChecker.Analyzers.Tests;

public class FactsCacheTests
{
    [Fact]
    public void An_unchanged_facts_file_is_not_parsed_again()
    {
        var file = new Build("", Setup.Facts(Mode.Check)).FactsText;

        var first = ProjectFacts.ForAnalysis(new AnalyzerOptions([file]), default);

        Assert.NotNull(first);
        Assert.Same(first, ProjectFacts.ForAnalysis(new AnalyzerOptions([file]), default));
    }
}
