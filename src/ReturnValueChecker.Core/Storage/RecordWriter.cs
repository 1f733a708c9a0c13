using System.Globalization;
using System.Text;

namespace ReturnValueChecker.Core.Storage;

/// <summary>Writes lines of tab-separated fields, the first of which is the record's kind. <see cref="RecordReader"/> reads them.</summary>
public sealed class RecordWriter
{
    private static readonly char[] Escaped = ['\\', '\t', '\n', '\r'];

    private readonly StringBuilder text = new();

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    public void Write(string kind, params string[] fields)
    {
        text.Append(Escape(kind));
        foreach (var field in fields)
        {
            text.Append('\t').Append(Escape(field));
        }

        text.Append('\n');
    }

    public override string ToString() => text.ToString();

    private static string Escape(string field) =>
        field.IndexOfAny(Escaped) < 0 ? field : field.Replace("\\", @"\\").Replace("\t", @"\t").Replace("\n", @"\n").Replace("\r", @"\r");
}
