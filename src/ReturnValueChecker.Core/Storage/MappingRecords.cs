using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Core.Storage;

/// <summary>Mappings as records, in the facts file and in an assembly's exports.</summary>
internal static class MappingRecords
{
    public const string Kind = "map";

    public static void Write(RecordWriter writer, List<AttributeMapping> mappings) => mappings.ForEach(mapping => writer.Write(Kind, mapping.Name, mapping.MapsTo.ToString()));

    public static AttributeMapping Read(RecordReader reader) => new(reader.Field(), AttributeMapping.ParseTarget(reader.Field()) ?? Mark.None);
}
