using System.Text;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>
/// The built-in models in one file, validated when the package is made, so that no user's build parses their JSON.
/// The tasks choose among them by name, and the analyzer carries a copy.
/// </summary>
public static class CatalogFormat
{
    public const string FileName = "models.catalog";

    // It gives the length of the entries that follow it, the range, and the package IDs.
    private const string Package = "package";

    public static string NameOf(Model builtIn) => Path.GetFileNameWithoutExtension(builtIn.Path);

    public static string Write(List<Model> models)
    {
        var catalog = new StringBuilder();
        foreach (var model in models)
        {
            var entries = new RecordWriter();
            ModelRecords.WriteEntries(entries, model, withLines: false);
            var heading = new RecordWriter();
            ModelRecords.WriteHeading(heading, model, NameOf(model));
            heading.Write(Package, [RecordWriter.Number(entries.ToString().Length), model.PackageVersions ?? "", .. model.Packages]);
            catalog.Append(heading).Append(entries);
        }

        return catalog.ToString();
    }

    /// <summary>A model's entries are parsed when they are first asked for, so a project pays only for the models that it uses.</summary>
    public static List<Model> Read(TextReader text)
    {
        var models = new List<Model>();
        while (text.ReadLine() is { } line)
        {
            var reader = new RecordReader(line);
            var kind = reader.NextRecord() ?? "";
            if (kind != Package || models.Count == 0)
            {
                ModelRecords.Read(kind, reader, models);
                continue;
            }

            // Model by model: one string of it all would be a large object, and in a compiler that can set off a full garbage collection.
            var entries = new char[reader.Number()];
            var length = text.ReadBlock(entries, 0, entries.Length);
            var model = models[^1];
            model.PackageVersions = reader.FieldOrNull();
            reader.ReadRest(model.Packages);
            model.Defer(() => ReadEntries(new(entries, 0, length), model));
        }

        return models;
    }

    private static void ReadEntries(string records, Model model)
    {
        List<Model> only = [model];
        var reader = new RecordReader(records);
        while (reader.NextRecord() is { } kind)
        {
            ModelRecords.Read(kind, reader, only);
        }
    }
}
