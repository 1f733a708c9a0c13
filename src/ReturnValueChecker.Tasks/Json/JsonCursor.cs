using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tasks.Json;

/// <summary>Walks a model or a baseline, and turns whatever is wrong with it into RVC1002 at the right line.</summary>
internal ref struct JsonCursor
{
    public const int MostDepth = 16;

    private static readonly JsonReaderOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = MostDepth };

    private readonly byte[] utf8;
    private readonly string path;
    private readonly string noun;
    private readonly string conflictRemedy;
    private Utf8JsonReader reader;
    private int counted;
    private int line = 1;

    private JsonCursor(byte[] utf8, string path, string noun, string conflictRemedy)
    {
        (this.utf8, this.path, this.noun, this.conflictRemedy) = (utf8, path, noun, conflictRemedy);
        reader = new(utf8, Lenient);
    }

    public readonly JsonTokenType Token => reader.TokenType;

    public int Line
    {
        get
        {
            while (utf8.AsSpan(counted, (int)reader.TokenStartIndex - counted).IndexOf((byte)'\n') is >= 0 and var next)
            {
                (counted, line) = (counted + next + 1, line + 1);
            }

            counted = (int)reader.TokenStartIndex;
            return line;
        }
    }

    /// <summary>A cursor inside the top-level object, of a text whose syntax and format version have been checked.</summary>
    public static JsonCursor Open(string text, string path, string noun, int format, string conflictRemedy = "Resolve the conflict.")
    {
        var cursor = new JsonCursor(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n").Replace('\r', '\n')), path, noun, conflictRemedy);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw cursor.Fail($"The {noun} is empty. Restore it from version control, or write at least {{ \"version\": {format} }}.");
        }

        _ = cursor.Next();
        cursor.Expect(JsonTokenType.StartObject, $"The {noun}", "an object in braces");

        // A newer format may have keys that we do not know, so its version must be heard first, wherever it stands.
        var ahead = cursor;
        ahead.CheckVersion(format);
        return cursor;
    }

    /// <summary>Moves to the next key's value and returns the key as <paramref name="known"/> spells it; null at the object's end.</summary>
    public string? NextKey(IReadOnlyList<string> known, HashSet<string> met)
    {
        if (Next() == JsonTokenType.EndObject)
        {
            return null;
        }

        var written = Text();
        var key = known.FirstOrDefault(candidate => candidate.Equals(written, StringComparison.OrdinalIgnoreCase))
            ?? throw Fail($"The key {Prose.Quote(written)} is unknown. Did you mean '{Prose.Nearest(written, known)}'?");
        if (!met.Add(key))
        {
            throw Fail($"The key '{key}' appears twice. Merge the two.");
        }

        _ = Next();
        return key;
    }

    public void EnterList(string key) => Expect(JsonTokenType.StartArray, $"'{key}'", "a list in brackets");

    public bool NextItem() => Next() != JsonTokenType.EndArray;

    public string String(string key)
    {
        Expect(JsonTokenType.String, $"'{key}'", "text in double quotes");
        return Text();
    }

    /// <summary>One name, or a list of them.</summary>
    public List<string> Names(string key)
    {
        var names = new List<string>();
        var isList = Token == JsonTokenType.StartArray;
        while (isList ? NextItem() : names.Count == 0)
        {
            names.Add(Name(key));
        }

        return names;
    }

    public string Name(string key) => String(key) is { Length: > 0 } name ? name : throw Fail($"'{key}' is empty. Give it a value, or remove it.");

    /// <summary>Null for <c>null</c> and for empty text.</summary>
    public string? OptionalString(string key) => Token != JsonTokenType.Null && String(key) is { Length: > 0 } text ? text : null;

    /// <summary>Tools that rewrite JSON turn 1 into 1.0 or "1".</summary>
    public int Count(string key)
    {
        var written = Token switch
        {
            JsonTokenType.Number => Encoding.UTF8.GetString(reader.ValueSpan.ToArray()),
            JsonTokenType.String => Text(),
            _ => "",
        };
        var isNumber = decimal.TryParse(written, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && number is >= 1 and <= int.MaxValue && number % 1 == 0 ? (int)number : throw Fail($"'{key}' must be a whole number above 0.");
    }

    public void Expect(JsonTokenType token, string subject, string shape)
    {
        if (Token != token)
        {
            throw Fail($"{subject} must be {shape}.");
        }
    }

    public InvalidInputException Fail(string message) => new(path, Line, message);

    private void CheckVersion(int format)
    {
        var hasVersion = false;
        while (Next() != JsonTokenType.EndObject || reader.CurrentDepth > 0)
        {
            if (Token == JsonTokenType.PropertyName && reader.CurrentDepth == 1 && Text().Equals("version", StringComparison.OrdinalIgnoreCase))
            {
                _ = Next();
                hasVersion = true;
                if (Count("version") is var version && version > format)
                {
                    throw Fail($"The {noun} has format version {version}, and this ReturnValueChecker reads up to version {format}. Update ReturnValueChecker.");
                }
            }
        }

        // Reading on rejects anything after the object.
        _ = Next();
        if (!hasVersion)
        {
            throw new InvalidInputException(path, 1, $"The {noun} has no version. Add \"version\": {format}.");
        }
    }

    private string Text()
    {
        try
        {
            return reader.GetString()!.Trim();
        }
        catch (InvalidOperationException)
        {
            throw Fail("This text has half of a surrogate pair. Correct its \\u escapes.");
        }
    }

    private JsonTokenType Next()
    {
        try
        {
            return reader.Read() ? Token : JsonTokenType.None;
        }
        catch (JsonException exception)
        {
            throw Malformed(exception);
        }
    }

    private readonly InvalidInputException Malformed(JsonException exception)
    {
        var text = Encoding.UTF8.GetString(utf8);
        if (Regex.Match(text, "^(<{7}|={7}|>{7})", RegexOptions.Multiline) is { Success: true } marker)
        {
            var markerLine = text.Take(marker.Index).Count(character => character == '\n') + 1;
            return new(path, markerLine, $"The {noun} has merge conflict markers. {conflictRemedy}");
        }

        var cause = reader.CurrentDepth >= MostDepth - 1
            ? $"It nests deeper than the limit of {MostDepth} levels"
            : Regex.Replace(exception.Message, @"\s*LineNumber:.*", "", RegexOptions.Singleline);
        return new(path, (int)(exception.LineNumber ?? 0) + 1, $"The {noun} is not valid JSON. {Prose.Sentence(cause)}Correct it, or restore it from version control.");
    }
}
