using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Json;

/// <summary>Reads and writes baseline files.</summary>
public static class BaselineJson
{
    private const string Noun = "baseline";

    private static readonly string[] Keys = ["$schema", "version", "findings"];
    private static readonly string[] RequiredEntryKeys = ["rule", "member", "callee", "count"];
    private static readonly string[] EntryKeys = [.. RequiredEntryKeys, "project", "frameworks"];

    /// <summary>A missing file is an empty baseline, which lets nothing through.</summary>
    /// <exception cref="InvalidInputException">The file cannot be used.</exception>
    public static Baseline Read(string path) => Exists(path) ? Parse(TextFile.Read(path, Noun), path) : new([]);

    /// <summary>Reads a file that is about to be rewritten, and so may hold a merge conflict. That gives the entries of both sides.</summary>
    public static (Baseline Baseline, bool HasConflict) ReadForUpdate(string path)
    {
        if (!Exists(path))
        {
            return (new([]), false);
        }

        var text = TextFile.Read(path, Noun);
        return MergeConflict.Sides(text) is { } sides
            ? (new(sides.Where(side => side.Trim().Length > 0).SelectMany(side => Parse(side, path).Entries)), true)
            : (Parse(text, path), false);
    }

    public static Baseline Parse(string text, string path)
    {
        // A merge of whole lines can put an entry after the last one, which has no comma.
        var joined = Regex.Replace(text, @"\}(?=[ \t]*[\r\n]\s*\{\s*"")", "},");
        var entries = new List<BaselineEntry>();
        var json = JsonCursor.Open(joined, path, Noun, Baseline.Format, $"Resolve the conflict, or let this do it: {Baseline.PruneCommand}");
        var met = new HashSet<string>();
        while (json.NextKey(Keys, met) is { } key)
        {
            if (key == "$schema")
            {
                _ = json.String(key);
            }
            else if (key == "findings")
            {
                json.EnterList(key);
                while (json.NextItem())
                {
                    entries.Add(ReadEntry(ref json));
                }
            }
        }

        return new(entries);
    }

    /// <summary>One entry a line, so that diffs are short and merges are by line.</summary>
    public static string Write(Baseline baseline)
    {
        var text = new StringBuilder("{\n  \"version\": ").Append(Baseline.Format).Append(",\n  \"findings\": [");
        var separator = "\n";
        foreach (var entry in baseline.Entries)
        {
            text.Append(separator).Append("    { ");
            if (entry.Project.Length > 0)
            {
                text.Append("\"project\": ").Append(Literal(entry.Project)).Append(", ");
            }

            text.Append("\"member\": ").Append(Literal(entry.Key.Member))
                .Append(", \"callee\": ").Append(Literal(entry.Key.Callee))
                .Append(", \"rule\": ").Append(Literal(entry.Key.Rule))
                .Append(", \"count\": ").Append(entry.Count);
            if (entry.Frameworks.Count > 0)
            {
                text.Append(", \"frameworks\": [").Append(string.Join(", ", entry.Frameworks.Select(Literal))).Append(']');
            }

            text.Append(" }");
            separator = ",\n";
        }

        return text.Append("\n  ]\n}\n").ToString();
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);

    private static string Literal(string value) => $"\"{JsonEncodedText.Encode(value, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static BaselineEntry ReadEntry(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "A finding", "an object in braces");
        var entry = new BaselineEntry("", new("", "", ""), 0, []);
        var met = new HashSet<string>();
        while (json.NextKey(EntryKeys, met) is { } key)
        {
            entry = key switch
            {
                "rule" => entry with { Key = entry.Key with { Rule = json.Name(key).ToUpperInvariant() } },
                "member" => entry with { Key = entry.Key with { Member = json.String(key) } },
                "callee" => entry with { Key = entry.Key with { Callee = json.String(key) } },
                "count" => entry with { Count = json.Count(key) },
                "project" => entry with { Project = json.OptionalString(key) ?? "" },
                _ => entry with { Frameworks = json.Token == JsonTokenType.Null ? [] : json.Names(key) },
            };
        }

        return RequiredEntryKeys.FirstOrDefault(key => !met.Contains(key)) is { } missing
            ? throw json.Fail($"This finding has no '{missing}'. Add it, or remove the finding and run: {Baseline.UpdateCommand}")
            : entry;
    }
}
