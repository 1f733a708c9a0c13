using System.Globalization;
using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tool.Building;

/// <summary>A warning or an error in MSBuild's canonical form, which is the same in every language.</summary>
/// <param name="Origin">A file, or the name of a program.</param>
/// <param name="Line">0 for none.</param>
/// <param name="Project">Empty where MSBuild names none.</param>
internal sealed partial record BuildMessage(string Origin, int Line, int Column, bool IsError, string Code, string Text, string Project)
{
    public static BuildMessage? Parse(string line)
    {
        if (Canonical().Match(line) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        return new(parts["origin"].Value.Trim(), Number("line"), Number("column"), parts["error"].Success, parts["code"].Value, parts["text"].Value.Trim(), parts["project"].Value);

        int Number(string name) => int.TryParse(parts[name].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : 0;
    }

    /// <summary>Without the project, so that a message that each framework repeats is shown once.</summary>
    public override string ToString()
    {
        var place = Line > 0 ? $"({Line},{Math.Max(Column, 1)})" : "";
        var origin = Path.IsPathRooted(Origin) ? Paths.ForDisplay(Origin) : Project.Length > 0 ? Paths.ForDisplay(Project) : Origin;
        return $"{origin}{place}: {$"{(IsError ? "error" : "warning")} {Code}".TrimEnd()}: {Text}";
    }

    [GeneratedRegex(
        """
        ^(?<origin>.*?) (\((?<line>\d+)(,(?<column>\d+))?[\d,-]*\))? \ ?:\ (?:[\w ]+\ )?? ((?<error>error)|warning) \ (?<code>[^\s:]*) \ ?:
        (?<text>.*?) (\ \[ ((?=/|\\\\|\w:\\) ((?<project>.*?proj)|.*\.sln\w?) (::.*)? | TargetFramework=.*) \])?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Canonical();
}
