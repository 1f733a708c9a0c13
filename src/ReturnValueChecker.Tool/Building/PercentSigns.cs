using System.Globalization;
using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tool.Building;

/// <summary>MSBuild takes the % signs in the compiler's arguments for escapes, so a name such as My%20Page comes back as another.</summary>
internal static partial class PercentSigns
{
    /// <param name="paths">True paths, whose names say what the arguments' should be.</param>
    public static string[] Restore(IEnumerable<string> arguments, IEnumerable<string> paths)
    {
        var names = paths.Where(path => path.Contains('%', StringComparison.Ordinal))
            .SelectMany(path => path.Split('/', '\\'))
            .Where(name => Escape().IsMatch(name))
            .DistinctBy(Unescape)
            .ToDictionary(Unescape);
        return [.. names.Count == 0 ? arguments : arguments.Select(argument => Name().Replace(argument, TrueName))];

        string TrueName(Match name) => names.GetValueOrDefault(name.Value, name.Value);
    }

    private static string Unescape(string name) =>
        Escape().Replace(name, escape => $"{(char)int.Parse(escape.ValueSpan[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    [GeneratedRegex("%[0-9A-Fa-f]{2}")]
    private static partial Regex Escape();

    [GeneratedRegex("""[^/\\":]+""")]
    private static partial Regex Name();
}
