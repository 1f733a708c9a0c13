using System.Text.Json;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>The packages of one target framework in project.assets.json, which is read only if asked.</summary>
/// <param name="targetNames">The names that the file may know the framework by.</param>
public sealed class RestoredPackages(string assetsFile, params string[] targetNames)
{
    private List<string>? libraries;

    public Dependency? Find(string id) =>
        (libraries ??= ReadLibraries()).Find(library => library.StartsWith(id + "/", StringComparison.OrdinalIgnoreCase))?.Split('/') is [var name, var version]
            ? new(DependencyKind.Package, name, version, [])
            : null;

    private List<string> ReadLibraries()
    {
        try
        {
            using var assets = JsonDocument.Parse(File.Exists(assetsFile) ? File.ReadAllText(assetsFile) : "{}");
            return assets.RootElement.TryGetProperty("targets", out var targets)
                ? [.. targets.EnumerateObject().Where(IsOurs).SelectMany(target => target.Value.EnumerateObject()).Select(library => library.Name)]
                : [];
        }
        catch (Exception exception) when (exception is JsonException || FileErrors.Includes(exception))
        {
            // The SDK has read this file before us, and reports a damaged one.
            return [];
        }
    }

    // Restore adds the platform's version to a name such as net8.0-windows.
    private bool IsOurs(JsonProperty target) => targetNames.Any(name => name.Length > 0 && target.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase));
}
