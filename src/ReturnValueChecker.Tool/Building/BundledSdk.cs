using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The tool's own copy of ReturnValueChecker.Sdk.</summary>
internal static class BundledSdk
{
    private const string Entry = "ReturnValueChecker.Sdk.targets";

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "sdk");

    public static string[] Analyzers => Directory.GetFiles(Path.Combine(Folder, "tools", "roslyn"), "*.dll");

    public static string Tasks { get; } = Path.Combine(Folder, "tools", "net8.0", "ReturnValueChecker.Tasks.dll");

    /// <summary>From the catalog that the package's task chooses from.</summary>
    public static List<Model> ReadModels()
    {
        using var catalog = File.OpenText(Path.Combine(Folder, "tools", CatalogFormat.FileName));
        return CatalogFormat.Read(catalog);
    }

    /// <summary>Whether a project that imports this file has the package, as a reference or as an SDK.</summary>
    public static bool IsEntryOfInstalledCopy(string import) => Path.GetFileName(import) switch
    {
        Entry => true,
        "Sdk.targets" => File.Exists(Path.Combine(Path.GetDirectoryName(import)!, "..", "build", Entry)),
        _ => false,
    };
}
