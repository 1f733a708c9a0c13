using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>The records for mappings and models, which the facts file and an assembly's exports have in common.</summary>
internal static class SharedRecords
{
    public static void Write(RecordWriter writer, List<AttributeMapping> mappings, List<Model> models)
    {
        foreach (var mapping in mappings)
        {
            writer.Write("map", mapping.Name, mapping.MapsTo.ToString());
        }

        foreach (var model in models)
        {
            writer.Write("model", [RecordWriter.Number((int)model.Origin), model.Path, .. model.Assemblies]);
            foreach (var entry in model.Entries)
            {
                writer.Write(entry.Kind.Key(), entry.Id, entry.Reason ?? "", RecordWriter.Number(entry.Line));
            }
        }
    }

    /// <summary>Reads the current record if it is one of these, and passes over any other.</summary>
    public static void Read(string kind, RecordReader reader, List<AttributeMapping> mappings, List<Model> models)
    {
        if (kind == "map")
        {
            mappings.Add(new(reader.Field(), AttributeMapping.ParseTarget(reader.Field()) ?? Mark.None));
        }
        else if (kind == "model")
        {
            var origin = (ModelOrigin)reader.Number();
            var model = new Model(reader.Field(), origin);
            while (reader.HasField)
            {
                model.Assemblies.Add(reader.Field());
            }

            models.Add(model);
        }
        else if (models.Count > 0 && EntryKinds.FromKey(kind) is { } entryKind && reader.Field() is { Length: > 2 } id)
        {
            models[models.Count - 1].Add(entryKind, id, reader.FieldOrNull(), reader.Number());
        }
    }
}
