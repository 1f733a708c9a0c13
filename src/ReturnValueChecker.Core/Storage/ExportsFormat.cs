using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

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

        SharedRecords.WriteMappings(writer, exports.Mappings);
        foreach (var model in exports.Models)
        {
            SharedRecords.WriteModel(writer, model);
            model.Entries.ForEach(entry => writer.Write(entry.Kind.Key(), entry.Id, entry.Reason ?? ""));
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
            else if (kind == SharedRecords.Mapping)
            {
                exports.Mappings.Add(SharedRecords.ReadMapping(reader));
            }
            else if (kind == SharedRecords.Model)
            {
                exports.Models.Add(SharedRecords.ReadModel(reader));
            }
            else if (exports.Models is [.., var model] && EntryKinds.FromKey(kind) is { } list && reader.Field() is { Length: > 2 } id)
            {
                model.Add(list, id, reader.FieldOrNull());
            }
        }

        return exports;
    }
}
