using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Findings;

/// <summary>A line of source, in three parts of which the finding covers the middle one.</summary>
internal sealed record SourceLine(int Number, string Before, string Marked, string After);

/// <summary>The lines around a finding, without their common indentation, and cut to a length that can be read.</summary>
internal sealed record Excerpt(IReadOnlyList<SourceLine> Lines)
{
    private const int LinesAround = 2, MostMarkedLines = 5, LongestPart = 160;
    private const string Ellipsis = "...";

    public static Excerpt None { get; } = new([]);

    /// <summary>Decodes a file and counts its lines as the compiler does; null if it cannot be read.</summary>
    public static SourceText? ReadSource(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return SourceText.From(stream);
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            // A #line directive can name any file.
            return null;
        }
    }

    public static Excerpt Of(SourceText? source, Place place)
    {
        if (source is null || place.Line < 1 || place.Line > source.Lines.Count)
        {
            return None;
        }

        var first = Math.Max(1, place.Line - LinesAround);
        var last = Math.Min(source.Lines.Count, Math.Clamp(place.EndLine, place.Line, place.Line + MostMarkedLines - 1) + LinesAround);
        var lines = Enumerable.Range(first, last - first + 1)
            .Select(number => (Number: number, Text: source.Lines[number - 1].ToString().TrimEnd()))
            .SkipWhile(line => line.Text.Length == 0 && line.Number < place.Line)
            .Reverse().SkipWhile(line => line.Text.Length == 0 && line.Number > place.Line).Reverse()
            .ToList();
        var margin = lines.Where(line => line.Text.Length > 0).Select(line => Indentation(line.Text)).DefaultIfEmpty().Min();
        return new([.. lines.Select(line => Split(line.Number, line.Text, Math.Min(margin, line.Text.Length), place))]);
    }

    private static int Indentation(string text) => text.Length - text.AsSpan().TrimStart().Length;

    private static SourceLine Split(int number, string text, int margin, Place place)
    {
        if (number < place.Line || number > place.EndLine)
        {
            return new(number, Head(text[margin..]), "", "");
        }

        var start = Math.Clamp(number == place.Line ? place.Column - 1 : Indentation(text), margin, text.Length);
        var end = Math.Clamp(number == place.EndLine ? place.EndColumn - 1 : text.Length, start, text.Length);
        return new(number, Tail(text[margin..start]), Head(text[start..end]), Head(text[end..]));
    }

    // Neither cut goes through a surrogate pair.
    private static string Head(string text) =>
        text.Length <= LongestPart ? text : text[..(char.IsLowSurrogate(text[LongestPart]) ? LongestPart - 1 : LongestPart)] + Ellipsis;

    private static string Tail(string text) =>
        text.Length <= LongestPart ? text : Ellipsis + text[^(char.IsLowSurrogate(text[^LongestPart]) ? LongestPart - 1 : LongestPart)..];
}
