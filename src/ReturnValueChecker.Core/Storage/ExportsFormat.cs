using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Core.Storage;

/// <summary>The text in <c>[assembly: ReturnValueExports]</c>. It is part of the contract format: see docs/formats.md.</summary>
public static class ExportsFormat
{
    private const string FluentBuilder = "fluentBuilder";

    public static string Write(Exports exports)
    {
        var writer = new RecordWriter();
        foreach (var declaration in exports.Stripped.OrderBy(declaration => declaration.Key, StringComparer.Ordinal))
        {
            foreach (var use in declaration.Value)
            {
                writer.Write("attribute", declaration.Key, use.Name, use.Reason ?? "", use.IsFluentBuilder ? FluentBuilder : "");
            }
        }

        SharedRecords.Write(writer, exports.Mappings, exports.Models);
        return writer.ToString();
    }

    public static Exports Read(string text)
    {
        var exports = new Exports();
        var reader = new RecordReader(text);
        while (reader.NextRecord() is { } kind)
        {
            if (kind == "attribute")
            {
                exports.AddStripped(reader.Field(), new(reader.Field(), reader.FieldOrNull(), reader.Field() == FluentBuilder));
            }
            else
            {
                SharedRecords.Read(kind, reader, exports.Mappings, exports.Models);
            }
        }

        return exports;
    }
}
