using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers;

/// <summary>The built-in models, which this assembly carries. They are read once in the life of a compiler server or an IDE.</summary>
internal static class Catalog
{
    private static readonly List<Model> Models = Read();
    private static readonly ModelIndex Index = new(Models);

    /// <summary>The entries of the built-in models that a facts file lists by name alone.</summary>
    public static ModelIndex IndexOf(List<Model> listed) =>
        Index.Only(Models.FindAll(model => listed.Exists(named => named.Origin == ModelOrigin.BuiltIn && named.Path == model.Path)));

    private static List<Model> Read()
    {
        using var resource = new StreamReader(typeof(Catalog).Assembly.GetManifestResourceStream(CatalogFormat.FileName)!);
        return CatalogFormat.Read(resource);
    }
}
