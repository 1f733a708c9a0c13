using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Explaining;

/// <param name="File">A full path.</param>
/// <param name="Number">From 1.</param>
internal sealed partial record SourceLine(string File, int Number)
{
    /// <summary>Reads <c>Job.cs:9</c>, and also the places that compilers and reports print: <c>Job.cs:9:5</c> and <c>Job.cs(9,5)</c>.</summary>
    public static SourceLine? Parse(string text)
    {
        if (Notation().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var file = Path.GetFullPath(match.Groups["file"].Value);
        var folder = Path.GetDirectoryName(file);
        return new(
            Directory.Exists(folder) ? Path.Combine(Paths.Physical(folder), Path.GetFileName(file)) : file,
            int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture));
    }

    /// <summary>The project beside or above the file, or their folder if there are several; null for none.</summary>
    public string? NearestProject() => Paths.Ancestors(Path.GetDirectoryName(File) ?? File).Where(Directory.Exists)
        .Select(folder => Directory.GetFiles(folder, "*.csproj", new EnumerationOptions()))
        .FirstOrDefault(projects => projects.Length > 0) switch
    {
        null => null,
        [var project] => project,
        var several => Path.GetDirectoryName(several[0]),
    };

    /// <summary>Whether any of the code is on this line. That of a Razor file is mapped back to it.</summary>
    public bool Touches(Location location) =>
        location.GetMappedLineSpan() is { IsValid: true } span
        && span.StartLinePosition.Line < Number && Number <= span.EndLinePosition.Line + 1
        && IsFile(span.Path, location.SourceTree);

    public bool IsIn(SyntaxTree tree) =>
        tree.FilePath == File || tree.GetLineMappings().Any(mapping => mapping.MappedSpan.HasMappedPath && IsFile(mapping.MappedSpan.Path, tree));

    public override string ToString() => $"{Paths.ForDisplay(File)}:{Number}";

    [GeneratedRegex(@"^(?<file>.+?)(:(?<line>[0-9]{1,9})(:[0-9]+)?|\((?<line>[0-9]{1,9})(,[0-9]+)*\)):?$")]
    private static partial Regex Notation();

    private bool IsFile(string path, SyntaxTree? tree) =>
        Path.GetFullPath(Path.Combine(Path.GetDirectoryName(tree?.FilePath) ?? "", path.Length > 0 ? path : ".")) == File;
}
