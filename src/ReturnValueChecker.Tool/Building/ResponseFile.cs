using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tool.Building;

/// <summary>
/// The repository's Directory.Build.rsp. Only its properties say what the code is; a switch such as -warnaserror would stop the
/// search.
/// </summary>
internal static partial class ResponseFile
{
    public static BuildRequest Apply(BuildRequest request)
    {
        if (request.Target.Nearest("Directory.Build.rsp") is not { } file)
        {
            return request;
        }

        var folder = Injection.Escape(Path.GetDirectoryName(file) + Path.DirectorySeparatorChar);
        var properties = File.ReadLines(file)
            .Where(line => !line.TrimStart().StartsWith('#'))
            .Select(line => line.Replace("%MSBuildThisFileDirectory%", folder, StringComparison.OrdinalIgnoreCase))
            .Select(Environment.ExpandEnvironmentVariables)
            .SelectMany(line => Property().Matches(line))
            .Select(match => "-property:" + match.Groups["value"].Value);
        return request with { Properties = [.. properties, .. request.Properties] };
    }

    [GeneratedRegex("""(?<!\S)(--?|/)(p|property):(?<value>("[^"]*"|\S)+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Property();
}
