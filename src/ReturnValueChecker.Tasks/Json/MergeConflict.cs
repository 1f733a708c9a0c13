using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tasks.Json;

/// <summary>Takes apart a file that holds the conflict markers of a merge, with or without the common ancestor's lines.</summary>
internal static class MergeConflict
{
    private enum Part
    {
        Common,
        Ours,
        Ancestor,
        Theirs,
    }

    /// <summary>The file as each side would have it, with every line at its own number. Null unless it has whole conflicts.</summary>
    public static string[]? Sides(string text)
    {
        var lines = Regex.Split(text, "\r\n|\r|\n");
        var (ours, theirs) = (new string[lines.Length], new string[lines.Length]);
        var (part, size) = (Part.Common, 0);
        for (var i = 0; i < lines.Length; i++)
        {
            // The ancestor of a criss-cross merge can hold a conflict of its own, with longer markers.
            var marker = Regex.Match(lines[i], @"^([<|=>])\1{6,}").Value;
            var next = marker.Length > 0 && (part == Part.Common || marker.Length == size) ? After(part, marker[0]) : part;
            if (next != part)
            {
                (part, size) = (next, marker.Length);
                continue;
            }

            ours[i] = part is Part.Common or Part.Ours ? lines[i] : "";
            theirs[i] = part is Part.Common or Part.Theirs ? lines[i] : "";
        }

        return size > 0 && part == Part.Common ? [string.Join("\n", ours), string.Join("\n", theirs)] : null;
    }

    private static Part After(Part part, char marker) => (part, marker) switch
    {
        (Part.Common, '<') => Part.Ours,
        (Part.Ours, '|') => Part.Ancestor,
        (Part.Ours or Part.Ancestor, '=') => Part.Theirs,
        (Part.Theirs, '>') => Part.Common,
        _ => part,
    };
}
