using System.Text;

namespace ReturnValueChecker.Core;

/// <summary>Fits users' text into messages.</summary>
public static class Prose
{
    private const int LongestQuote = 300;

    /// <summary>The text on one line, so that it cannot pass for further lines of a build log.</summary>
    public static string OneLine(string text)
    {
        var line = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (!char.IsWhiteSpace(character) && !char.IsControl(character))
            {
                line.Append(character);
            }
            else if (line.Length > 0 && line[line.Length - 1] != ' ')
            {
                line.Append(' ');
            }
        }

        return line.ToString().TrimEnd();
    }

    public static string Quote(string text)
    {
        var line = OneLine(text);
        return line.Length > LongestQuote ? $"'{line.Substring(0, LongestQuote)}...'" : $"'{line}'";
    }

    /// <summary>The text as a closed sentence with a space after it; empty for no text.</summary>
    public static string Sentence(string? text)
    {
        var line = OneLine(text ?? "");
        return line.Length == 0 ? "" : line[line.Length - 1] is '.' or '!' or '?' ? line + " " : line + ". ";
    }

    /// <summary>As in "A, B and 3 more".</summary>
    public static string List(IReadOnlyCollection<string> names, int most) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    /// <summary>The candidate that the fewest edits turn the text into, letter case aside.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        var typed = text.Substring(0, Math.Min(text.Length, LongestQuote)).ToUpperInvariant();
        return candidates.OrderBy(candidate => EditDistance(typed, candidate.ToUpperInvariant())).FirstOrDefault();
    }

    private static int EditDistance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        for (var i = 1; i <= from.Length; i++)
        {
            var diagonal = row[0];
            row[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                var replaced = diagonal + (from[i - 1] == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[to.Length];
    }
}
