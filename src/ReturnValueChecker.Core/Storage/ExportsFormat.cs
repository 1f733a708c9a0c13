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

        MappingRecords.Write(writer, exports.Mappings);
        foreach (var model in exports.Models)
        {
            // No path and no lines: the assembly must not depend on where it was built.
            ModelRecords.WriteHeading(writer, model, path: "");
            ModelRecords.WriteEntries(writer, model, withLines: false);
        }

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
            else if (kind == MappingRecords.Kind)
            {
                exports.Mappings.Add(MappingRecords.Read(reader));
            }
            else
            {
                ModelRecords.Read(kind, reader, exports.Models);
            }
        }

        return exports;
    }
}
