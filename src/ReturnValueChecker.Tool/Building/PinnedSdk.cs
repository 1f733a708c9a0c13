using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

internal static partial class PinnedSdk
{
    /// <summary>A sentence, if <c>dotnet</c> did not start because no installed SDK satisfies global.json.</summary>
    public static string? Fault(DotnetResult result, string folder)
    {
        // The host's messages are English in every language.
        var version = result.Lines.Select(line => Requested().Match(line)).FirstOrDefault(match => match.Success)?.Groups[1].Value;
        return result.ExitCode != 0 && version is not null && new BuildTarget([], folder).Nearest("global.json") is { } file
            ? $"{Prose.Quote(Paths.ForDisplay(file))} asks for .NET SDK {version}, which is not installed."
            : null;
    }

    [GeneratedRegex(@"^Requested SDK version: (\S+)")]
    private static partial Regex Requested();
}
