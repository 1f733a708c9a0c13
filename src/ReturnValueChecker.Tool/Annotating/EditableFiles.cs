using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>
/// Keeps edits out of files that are compiled but are not the repository's own: those of a package, and those that a build writes.
/// </summary>
/// <param name="excluded">More such files, and those that are packed as source, whose consumers would lack the attribute.</param>
internal sealed class EditableFiles(IReadOnlySet<string> excluded)
{
    private static readonly string[] ForeignMarkers = [".nupkg.metadata", "project.assets.json"];

    private readonly Dictionary<string, bool> foreignFolders = [];

    public bool Include(Document document)
    {
        var home = Path.GetDirectoryName(document.Project.FilePath);
        for (var folder = Path.GetDirectoryName(document.FilePath); !string.IsNullOrEmpty(folder) && folder != home; folder = Path.GetDirectoryName(folder))
        {
            if (!foreignFolders.TryGetValue(folder, out var isForeign))
            {
                foreignFolders[folder] = isForeign = ForeignMarkers.Any(marker => File.Exists(Path.Combine(folder, marker)));
            }

            if (isForeign)
            {
                return false;
            }
        }

        return !excluded.Contains(document.FilePath ?? "");
    }
}
