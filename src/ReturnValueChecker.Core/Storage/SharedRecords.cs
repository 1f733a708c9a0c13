using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>The records for a mapping and for a model's heading, which the facts file and an assembly's exports have in common.</summary>
internal static class SharedRecords
{
    public const string Mapping = "map", Model = "model";

    public static void WriteMappings(RecordWriter writer, List<AttributeMapping> mappings) =>
        mappings.ForEach(mapping => writer.Write(Mapping, mapping.Name, mapping.MapsTo.ToString()));

    public static void WriteModel(RecordWriter writer, Model model) => writer.Write(Model, [RecordWriter.Number((int)model.Origin), model.Path, .. model.Assemblies]);

    public static AttributeMapping ReadMapping(RecordReader reader) => new(reader.Field(), AttributeMapping.ParseTarget(reader.Field()) ?? Mark.None);

    public static Model ReadModel(RecordReader reader)
    {
        var origin = (ModelOrigin)reader.Number();
        var model = new Model(reader.Field(), origin);
        while (reader.HasField)
        {
            model.Assemblies.Add(reader.Field());
        }

        return model;
    }
}
