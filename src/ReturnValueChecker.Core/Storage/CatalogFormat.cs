using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>
/// The built-in models in one file, validated when the package is made, so that no user's build parses their JSON.
/// The tasks choose among them by name, and the analyzer carries a copy.
/// </summary>
public static class CatalogFormat
{
    public const string FileName = "models.catalog";

    private const string Package = "package";

    public static string NameOf(Model builtIn) => Path.GetFileNameWithoutExtension(builtIn.Path);

    public static string Write(List<Model> models)
    {
        var writer = new RecordWriter();
        foreach (var model in models)
        {
            ModelRecords.WriteHeading(writer, model, NameOf(model));
            writer.Write(Package, [model.PackageVersions ?? "", .. model.Packages]);
            ModelRecords.WriteEntries(writer, model, withLines: false);
        }

        return writer.ToString();
    }

    // By lines: one string of it all would be a large object, and in a compiler that can set off a full garbage collection.
    public static List<Model> Read(TextReader text)
    {
        var models = new List<Model>();
        while (text.ReadLine() is { } line)
        {
            var reader = new RecordReader(line);
            var kind = reader.NextRecord() ?? "";
            if (kind == Package && models.Count > 0)
            {
                models[^1].PackageVersions = reader.FieldOrNull();
                reader.ReadRest(models[^1].Packages);
            }
            else
            {
                ModelRecords.Read(kind, reader, models);
            }
        }

        return models;
    }
}
