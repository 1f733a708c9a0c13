namespace ReturnValueChecker.Package.Tests.Tool;

internal static class CheckAssertions
{
    /// <summary>Asserts the complete list of findings, each given once, and the status that goes with it.</summary>
    public static Outcome Finds(this Outcome outcome, params string[] expected)
    {
        Assert.True(outcome.Output.Split(": warning RVC").Length - 1 == expected.Length, outcome.Output);
        return outcome.Ends(Math.Sign(expected.Length), expected);
    }

    /// <summary>Asserts status 2, and the complete list of diagnostics that explain it.</summary>
    public static Outcome CannotCheck(this Outcome outcome, params string[] expected)
    {
        Assert.DoesNotContain("No findings", outcome.Output, StringComparison.Ordinal);
        return outcome.Ends(2, expected);
    }

    /// <summary>Asserts the complete list of findings of a check that could not cover everything, and its status.</summary>
    public static Outcome FindsInPart(this Outcome outcome, int status, params string[] expected)
    {
        var findings = outcome.Diagnostics.Where(line => line.Contains("warning RVC", StringComparison.Ordinal));
        Assert.True(outcome.ExitCode == status && expected.Order(StringComparer.Ordinal).SequenceEqual(findings), outcome.Output);
        return outcome.Says("Incomplete: ");
    }

    /// <summary>Every file and folder, with its time of writing.</summary>
    public static List<string> Snapshot(this Repository repository) =>
    [
        .. new DirectoryInfo(repository.Root).EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
            .Select(entry => $"{Path.GetRelativePath(repository.Root, entry.FullName)} {(entry as FileInfo)?.LastWriteTimeUtc.Ticks}")
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Asserts which projects MSBuild read, and which were analysed. The rest came from the cache.</summary>
    public static Outcome Did(this Outcome outcome, bool asksMSBuild, params string[] analysed)
    {
        var steps = outcome.Output.Split(Environment.NewLine).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();
        Assert.True(steps.Exists(step => step is ["Read", _, _]) == asksMSBuild, outcome.Output);
        Assert.True(analysed.SequenceEqual(steps.Where(step => step is ["Analysing", _, _]).Select(step => step[1]).Order()), outcome.Output);
        return outcome;
    }

    private static Outcome Ends(this Outcome outcome, int status, string[] expected)
    {
        Assert.True(
            outcome.ExitCode == status && expected.Order(StringComparer.Ordinal).SequenceEqual(outcome.Diagnostics),
            $"Expected status {status} and:\n{string.Join('\n', expected)}\nActual status {outcome.ExitCode} and:\n{string.Join('\n', outcome.Diagnostics)}\n\n{outcome.Output}");
        return outcome;
    }
}
