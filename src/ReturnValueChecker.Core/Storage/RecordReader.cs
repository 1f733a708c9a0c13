using System.Globalization;
using System.Text;

namespace ReturnValueChecker.Core.Storage;

/// <summary>Reads what <see cref="RecordWriter"/> wrote. It accepts any text: a missing field is empty and a bad number is 0.</summary>
public sealed class RecordReader(string text)
{
    private int position;
    private int lineEnd = -1;

    /// <summary>Moves to the next record and returns its kind; null at the end.</summary>
    public string? NextRecord()
    {
        position = lineEnd + 1;
        if (position >= text.Length)
        {
            return null;
        }

        lineEnd = text.IndexOf('\n', position) is >= 0 and var end ? end : text.Length;
        return Field();
    }

    public bool HasField => position <= lineEnd;

    public string Field()
    {
        if (!HasField)
        {
            return "";
        }

        var end = text.IndexOf('\t', position, lineEnd - position) is >= 0 and var tab ? tab : lineEnd;
        var field = text.Substring(position, end - position);
        position = end + 1;
        return field.IndexOf('\\') < 0 ? field : Unescape(field);
    }

    public string? FieldOrNull() => Field() is { Length: > 0 } field ? field : null;

    public int Number() => int.TryParse(Field(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;

    public void ReadRest(List<string> fields)
    {
        while (HasField)
        {
            fields.Add(Field());
        }
    }

    private static string Unescape(string field)
    {
        var plain = new StringBuilder(field.Length);
        for (var i = 0; i < field.Length; i++)
        {
            plain.Append(field[i] != '\\' || i + 1 == field.Length ? field[i] : field[++i] switch
            {
                't' => '\t',
                'n' => '\n',
                'r' => '\r',
                var other => other,
            });
        }

        return plain.ToString();
    }
}
