using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>
/// Models' entries as records, sorted by the ID that all overloads share. A compilation asks about a few hundred of
/// thousands, so they are searched in place and never parsed as a whole.
/// </summary>
/// <param name="start">Where the records begin in the text, after a line end.</param>
/// <param name="models">The models that the records refer to by number.</param>
public sealed class ModelIndex(string text, int start, List<Model> models)
{
    public static ModelIndex Of(List<Model> models) => new("\n" + Write(models), 1, models);

    public static string Write(List<Model> models)
    {
        var records = new List<string>();
        for (var number = 0; number < models.Count; number++)
        {
            // Padded, so that equal IDs sort in the order of their models.
            var model = RecordWriter.Number(number).PadLeft(RecordWriter.Number(models.Count).Length, '0');
            foreach (var entry in models[number].Entries)
            {
                var group = EntryId.Group(entry.Id);
                records.Add(RecordWriter.Record(
                    group, entry.Id.Substring(group.Length), model, RecordWriter.Number((int)entry.Kind), RecordWriter.Number(entry.Line), entry.Reason ?? ""));
            }
        }

        records.Sort(StringComparer.Ordinal);
        return string.Concat(records);
    }

    /// <summary>Adds the entries of a namespace, a type or a method group.</summary>
    public void Find(string group, List<ModelEntry> found)
    {
        var key = group + "\t";
        int low = start, high = text.Length;
        while (low < high)
        {
            var record = Math.Max(low, text.LastIndexOf('\n', ((low + high) / 2) - 1) + 1);
            if (string.CompareOrdinal(text, record, key, 0, key.Length) < 0)
            {
                low = text.IndexOf('\n', record) is >= 0 and var end ? end + 1 : text.Length;
            }
            else
            {
                high = record;
            }
        }

        if (string.CompareOrdinal(text, low, key, 0, key.Length) != 0)
        {
            return;
        }

        var reader = new RecordReader(text, low);
        while (reader.NextRecord() == group && Read(group, reader) is { } entry)
        {
            found.Add(entry);
        }
    }

    /// <summary>Gives the models from this origin up their entries, in the order of their lines.</summary>
    public void Fill(ModelOrigin lowest)
    {
        var entries = new List<ModelEntry>();
        var reader = new RecordReader(text, start);
        while (reader.NextRecord() is { } group)
        {
            if (Read(group, reader) is { } entry && entry.Model.Origin >= lowest)
            {
                entries.Add(entry);
            }
        }

        foreach (var entry in entries.OrderBy(entry => entry.Line))
        {
            entry.Model.Entries.Add(entry);
        }
    }

    private ModelEntry? Read(string group, RecordReader reader)
    {
        var (id, model, kind, line) = (group + reader.Field(), reader.Number(), (EntryKind)reader.Number(), reader.Number());
        return model < models.Count && id.Length > 2 && kind <= EntryKind.ReturnsResultOf ? new(models[model], kind, id, reader.FieldOrNull(), line) : null;
    }
}
