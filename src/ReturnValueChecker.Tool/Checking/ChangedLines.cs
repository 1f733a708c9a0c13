using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>The lines of the work tree that differ from the merge base with a Git reference.</summary>
internal sealed partial class ChangedLines
{
    // Whatever the user's Git configuration says.
    private static readonly string[] Diff =
    [
        "-c", "core.quotePath=false", "diff", "--unified=0", "--inter-hunk-context=0", "--find-renames", "-l0", "--ignore-cr-at-eol", "--text",
        "--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--submodule=diff", "--src-prefix=a/", "--dst-prefix=b/",
    ];

    private static readonly string[] Sources = [":(icase)*.cs", ":(icase)*.razor", ":(icase)*.cshtml", ":(icase)*.json", ":(icase)*proj"];

    private readonly Dictionary<string, List<(int First, int Last)>> files = [];

    public static async Task<ChangedLines> Since(string reference, string folder, CancellationToken cancellation)
    {
        var git = await Git.In(folder, cancellation);
        var start = await git.MergeBase(reference);

        // In a copy of the index, untracked files become new files, and can be matched with those that they were moved from.
        using var index = await git.WithUntrackedFiles(Sources);
        var changes = new ChangedLines();
        changes.Read(await index.Output([.. Diff, start, "--", .. Sources]), git.Root);
        return changes;
    }

    /// <summary>A place that stands for a whole file counts if any line of the file changed.</summary>
    public bool Include(Place place) =>
        files.TryGetValue(place.File, out var ranges)
        && (place.Line == 0 || ranges.Exists(range => range.First <= Math.Max(place.Line, place.EndLine) && place.Line <= range.Last));

    private static string Unquote(string name) => name is ['"', .. var inner, '"'] ? Escape().Replace(inner, Unescape) : name;

    private static string Unescape(Match match) => match.Groups[1].Value switch
    {
        "t" => "\t",
        "n" => "\n",
        { Length: 3 } octal => Encoding.Latin1.GetString([Convert.ToByte(octal, 8)]),
        var other => other,
    };

    private void Read(string diff, string root)
    {
        var (current, addedLeft) = (new List<(int, int)>(), 0);
        foreach (var line in diff.Split('\n'))
        {
            // An added line can itself look like a header.
            if (addedLeft > 0)
            {
                addedLeft -= line.StartsWith('+') ? 1 : 0;
            }
            else if (line.StartsWith("+++ ", StringComparison.Ordinal))
            {
                files[Path.GetFullPath(Unquote(line[4..].TrimEnd('\t'))[2..], root)] = current = [];
            }
            else if (Hunk().Match(line) is { Success: true, Groups: var hunk })
            {
                var first = int.Parse(hunk["first"].ValueSpan, CultureInfo.InvariantCulture);
                addedLeft = hunk["count"].Success ? int.Parse(hunk["count"].ValueSpan, CultureInfo.InvariantCulture) : 1;

                // A removal lies between two lines, and counts for a statement that spans both.
                current.Add(addedLeft > 0 ? (first, first + addedLeft - 1) : (first + 1, first));
            }
        }
    }

    [GeneratedRegex(@"^@@ -\S+ \+(?<first>\d+)(,(?<count>\d+))? @@")]
    private static partial Regex Hunk();

    [GeneratedRegex(@"\\([0-7]{3}|.)")]
    private static partial Regex Escape();
}
