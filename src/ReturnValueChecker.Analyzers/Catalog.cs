using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers;

/// <summary>The built-in models, which this assembly carries. Each is read once in the life of a compiler server or an IDE, if a project uses it.</summary>
internal static class Catalog
{
    private static readonly List<Model> Models = Read();

    // The projects of a solution use few different sets of models.
    private static readonly Dictionary<string, ModelIndex> Indexes = [];

    /// <summary>The entries of the built-in models that a facts file lists by name alone.</summary>
    public static ModelIndex IndexOf(List<Model> listed)
    {
        var names = new HashSet<string>();
        foreach (var model in listed)
        {
            if (model.Origin == ModelOrigin.BuiltIn)
            {
                names.Add(model.Path);
            }
        }

        var key = string.Join("/", names);
        lock (Indexes)
        {
            return Indexes.TryGetValue(key, out var index) ? index : Indexes[key] = new(Models.FindAll(model => names.Contains(model.Path)));
        }
    }

    private static List<Model> Read()
    {
        using var resource = new StreamReader(typeof(Catalog).Assembly.GetManifestResourceStream(CatalogFormat.FileName)!);
        return CatalogFormat.Read(resource);
    }
}
