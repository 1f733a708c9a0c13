using System.Globalization;
using System.Text.RegularExpressions;

namespace ReturnValueChecker.Benchmark;

/// <summary>Reads what the compiler prints under <c>/reportanalyzer</c>.</summary>
internal static partial class AnalyzerReport
{
    /// <summary>Our analyzers and our generator together.</summary>
    public static double Ours(Finished run) =>
        Milliseconds(run, "ReturnValueChecker.Analyzers, Version", "ReturnValueChecker.Generator, Version");

    /// <summary>
    /// The sum of the lines that hold one of the texts. The compiler rounds to a millisecond, and less counts as half of one.
    /// </summary>
    public static double Milliseconds(Finished run, params string[] texts)
    {
        var lines = Line().Matches(run.Output).Where(line => texts.Any(line.Value.Contains)).ToList();
        return lines.Count > 0
            ? lines.Sum(line => line.Groups["less"].Success ? 0.5 : 1000 * double.Parse(line.Groups["seconds"].Value.Replace(',', '.'), CultureInfo.InvariantCulture))
            : throw new InvalidOperationException($"The compiler's report does not mention {texts[0]}:\n{run.Output}");
    }

    [GeneratedRegex(@"^\s*(?<less><)?(?<seconds>\d+[.,]\d{3})\s+<?\d+\s+.*$", RegexOptions.Multiline)]
    private static partial Regex Line();
}
