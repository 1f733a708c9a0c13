using System.Text.Json;

namespace ReturnValueChecker.Tool.Feeds;

/// <summary>What a project's restore used, as project.assets.json records it. So sources that MSBuild properties add count too.</summary>
internal sealed record RestoreSettings(IReadOnlyList<string> ConfigFiles, IReadOnlyList<string> Sources, IReadOnlyList<string> PackageFolders)
{
    public static RestoreSettings Read(string assetsFile)
    {
        if (!File.Exists(assetsFile))
        {
            return new([], [], []);
        }

        using var stream = File.OpenRead(assetsFile);
        using var assets = JsonDocument.Parse(stream);
        var restore = assets.RootElement.GetProperty("project").GetProperty("restore");
        return new(
            restore.TryGetProperty("configFilePaths", out var files) ? [.. files.EnumerateArray().Select(file => file.ToString())] : [],
            Names(restore, "sources"),
            Names(assets.RootElement, "packageFolders"));
    }

    private static List<string> Names(JsonElement parent, string name) => parent.TryGetProperty(name, out var entries) ? [.. entries.EnumerateObject().Select(entry => entry.Name)] : [];
}
