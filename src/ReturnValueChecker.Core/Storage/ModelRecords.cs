using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>Models as records: a heading, then the entries. The facts file, the catalog and an assembly's exports all hold them so.</summary>
internal static class ModelRecords
{
    private const string Heading = "model";

    public static void WriteHeading(RecordWriter writer, Model model, string path) => writer.Write(Heading, [RecordWriter.Number((int)model.Origin), path, .. model.Assemblies]);

    public static void WriteEntries(RecordWriter writer, Model model, bool withLines)
    {
        foreach (var entry in model.Entries)
        {
            writer.Write(entry.Kind.Key(), withLines ? [entry.Id, entry.Reason ?? "", RecordWriter.Number(entry.Line)] : [entry.Id, entry.Reason ?? ""]);
        }
    }

    /// <summary>Adds a heading to the models, or an entry to the last of them. It passes over records of other kinds.</summary>
    public static void Read(string kind, RecordReader reader, List<Model> models)
    {
        if (kind == Heading)
        {
            var origin = (ModelOrigin)reader.Number();
            models.Add(new(reader.Field(), origin));
            reader.ReadRest(models[^1].Assemblies);
        }
        else if (models.Count > 0 && EntryKinds.TryParse(kind, out var list) && reader.Field() is { Length: > 2 } id)
        {
            models[^1].Add(list, id, reader.FieldOrNull(), reader.HasField ? reader.Number() : 0);
        }
    }
}
