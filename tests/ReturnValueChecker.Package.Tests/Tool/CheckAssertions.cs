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

    /// <summary>Every file and folder with its time of writing, apart from what a restore writes.</summary>
    public static List<string> Snapshot(this Repository repository) =>
    [
        .. new DirectoryInfo(repository.Root).EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
            .Where(entry => entry.Name is not ("obj" or "project.assets.json") && !entry.Name.Contains(".nuget.", StringComparison.Ordinal))
            .Select(entry => $"{Path.GetRelativePath(repository.Root, entry.FullName)} {(entry as FileInfo)?.LastWriteTimeUtc.Ticks}")
            .Order(StringComparer.Ordinal),
    ];

    private static Outcome Ends(this Outcome outcome, int status, string[] expected)
    {
        Assert.True(
            outcome.ExitCode == status && expected.Order(StringComparer.Ordinal).SequenceEqual(outcome.Diagnostics),
            $"Expected status {status} and:\n{string.Join('\n', expected)}\nActual status {outcome.ExitCode} and:\n{string.Join('\n', outcome.Diagnostics)}\n\n{outcome.Output}");
        return outcome;
    }
}
