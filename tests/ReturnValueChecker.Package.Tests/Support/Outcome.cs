using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ReturnValueChecker.Package.Tests.Support;

internal sealed partial record Outcome(int ExitCode, string Output)
{
    /// <summary>Every warning and error, whoever gave it, as "Code.cs(5): warning RVC0001", sorted and without repeats.</summary>
    public List<string> Diagnostics =>
    [
        .. DiagnosticLine().Matches(Output)
            .Select(match => $"{match.Groups["file"].Value.Trim()}{(match.Groups["line"].Success ? $"({match.Groups["line"]})" : "")}: {match.Groups["what"]}")
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Asserts the complete list of diagnostics, and that the command failed if and only if one is an error.</summary>
    public Outcome Reports(params string[] expected)
    {
        Assert.True(expected.Order(StringComparer.Ordinal).SequenceEqual(Diagnostics), $"Expected:\n{string.Join('\n', expected)}\nActual:\n{string.Join('\n', Diagnostics)}\n\n{Output}");
        Assert.True(expected.Any(line => line.Contains(": error", StringComparison.Ordinal)) == (ExitCode != 0), $"Exit code {ExitCode}:\n{Output}");
        return this;
    }

    public Outcome Says(string text)
    {
        Assert.True(Output.Contains(text, StringComparison.Ordinal), $"Expected '{text}' in:\n{Output}");
        return this;
    }

    /// <summary>What <c>-getItem</c> printed, after any warnings.</summary>
    public List<string> Items(string name)
    {
        Assert.True(ExitCode == 0, Output);
        var json = Output[Output.IndexOf('{', StringComparison.Ordinal)..(Output.LastIndexOf("\n}", StringComparison.Ordinal) + 2)];
        return [.. JsonNode.Parse(json)["Items"][name].AsArray().Select(item => (string)item["Identity"])];
    }

    [GeneratedRegex(@"(?<file>[^/\\>(\n]+)(\((?<line>\d+)[\d,]*\))? ?: (?<what>(warning|error)( \w+)?) ?:")]
    private static partial Regex DiagnosticLine();
}
