using System.CommandLine;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>What a command's path stands for: one solution, one or more projects, or a file-based app.</summary>
/// <param name="Files">Full paths.</param>
/// <param name="Folder">The folder that was named, or that holds the file that was.</param>
internal sealed record BuildTarget(IReadOnlyList<string> Files, string Folder)
{
    private static readonly string[] Solutions = [".slnx", ".sln"];
    private static readonly string[] NeverSources = ["bin", "obj", "node_modules"];

    /// <summary>The root of the Git work tree; without one, the current folder if it holds the target, else the target's.</summary>
    public string Root =>
        Paths.Ancestors(Folder).FirstOrDefault(folder => Path.Exists(Path.Combine(folder, ".git")))
        ?? Paths.Ancestors(Folder).FirstOrDefault(folder => folder == Environment.CurrentDirectory)
        ?? Folder;

    public string Name => Files is [var file] ? Path.GetFileName(file) : Path.GetFileName(Folder);

    /// <summary>A C# file that is its own project, which exists only inside <c>dotnet build</c>.</summary>
    public bool IsFileBasedApp => Files is [var file] && HasExtension(file, [".cs"]);

    public static Argument<string> PathArgument() =>
        new("path") { Description = "A project, a solution, a folder or a file-based app.", DefaultValueFactory = _ => "." };

    /// <summary>The file of that name in the folder or the nearest above it; null for none.</summary>
    public string? Nearest(string name) => Paths.Ancestors(Folder).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static bool IsSolution(string file) => HasExtension(file, [.. Solutions, ".slnf"]);

    public static BuildTarget Resolve(string path)
    {
        var fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length > 0 ? path : "."));
        if (Directory.Exists(fullPath))
        {
            var named = Paths.Physical(fullPath);
            return new(Search(named), named);
        }

        if (!File.Exists(fullPath))
        {
            throw new ToolException($"{Prose.Quote(path)} does not exist. Name a project, a solution or a folder.");
        }

        var folder = Paths.Physical(Path.GetDirectoryName(fullPath)!);
        return IsSolution(fullPath) || HasExtension(fullPath, [".cs"]) || fullPath.EndsWith("proj", StringComparison.OrdinalIgnoreCase)
            ? new([Path.Combine(folder, Path.GetFileName(fullPath))], folder)
            : throw new ToolException($"{Prose.Quote(path)} is neither a project nor a solution. Name a .csproj, .sln or .slnx file, an app's .cs file, or a folder.");
    }

    // The folder's own solution, else its own projects, else the nearest solution below it, else every project below it.
    private static List<string> Search(string root)
    {
        var projects = new List<string>();
        for (List<string> level = [root]; level.Count > 0; level = [.. level.SelectMany(SourceFolders)])
        {
            var files = level.SelectMany(folder => Directory.EnumerateFiles(folder, "*", new EnumerationOptions()))
                .Order(StringComparer.Ordinal).ToList();

            // A solution that is being migrated exists in both formats.
            var solutions = files.Where(file => HasExtension(file, Solutions)).GroupBy(file => Path.ChangeExtension(file, null))
                .Select(same => same.Last()).ToList();
            if (solutions.Count > 0 && projects.Count == 0)
            {
                return solutions.Count == 1
                    ? solutions
                    : throw new ToolException(
                        $"{Prose.Quote(root)} holds {solutions.Count} solutions. Name one of those above.",
                        solutions.Select(Paths.ForDisplay));
            }

            projects.AddRange(files.Where(file => HasExtension(file, [".csproj"])));
            if (projects.Count > 0 && level[0] == root)
            {
                break;
            }
        }

        return projects.Count > 0
            ? projects
            : throw new ToolException($"{Prose.Quote(root)} holds no solution and no C# project. Name a folder that does.");
    }

    private static IEnumerable<string> SourceFolders(string parent) =>
        Directory.EnumerateDirectories(
            parent, "*", new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint })
            .Where(folder => Path.GetFileName(folder) is var name && !name.StartsWith('.') && !NeverSources.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static bool HasExtension(string file, string[] extensions) =>
        extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);
}
