using System.Globalization;
using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>A warning or an error in MSBuild's canonical form, which is the same in every language.</summary>
/// <param name="Origin">A file, or the name of a program.</param>
/// <param name="Line">0 for none.</param>
/// <param name="Project">Empty where MSBuild names none.</param>
internal sealed partial record BuildMessage(string Origin, int Line, int Column, bool IsError, string Code, string Text, string Project)
{
    /// <summary>Empty unless the project has several.</summary>
    public string Framework { get; init; } = "";

    public bool IsFromRestore => Code.StartsWith("NU", StringComparison.Ordinal);

    public bool IsOurs => Code.StartsWith("RVC", StringComparison.Ordinal);

    /// <summary>The project that it is about. Restore and evaluation speak in the name of whichever project asked for them.</summary>
    public string Owner =>
        Project.Length == 0 || (Origin.EndsWith("proj", StringComparison.OrdinalIgnoreCase) && Path.IsPathRooted(Origin)) ? Origin : Project;

    public bool Concerns(CompilerCall call) => Owner == call.Project && (Framework.Length == 0 || Framework == call.Framework);

    public static BuildMessage? Parse(string line)
    {
        if (Canonical().Match(line) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        return new(Text("origin"), Number("line"), Number("column"), parts["error"].Success, Text("code"), Text("text"), Text("project"))
        {
            Framework = Text("framework"),
        };

        string Text(string name) => parts[name].Value.Trim();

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
        (?<text>.*?) (\ \[ ((?=/|\\\\|\w:\\) ((?<project>.*?proj)|.*\.sln\w?)
        (::(TargetFramework=(?<framework>[^\s\]]*))?.*)? | TargetFramework=(?<framework>[^\s\]]*).*) \])?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Canonical();
}
