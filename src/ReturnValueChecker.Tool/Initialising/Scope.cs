using System.IO.Enumeration;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Which of a repository's projects are migrated.</summary>
/// <param name="Target">What was named, and the projects that compile the same source files: those need the attributes too.</param>
/// <param name="Projects">All that building the target restores.</param>
/// <param name="OnDisk">Every project file in the repository.</param>
internal sealed record Scope(BuildTarget Target, IReadOnlyList<ProjectState> Projects, IReadOnlyList<string> OnDisk)
{
    private static readonly string[] ProjectExtensions = [".csproj", ".fsproj", ".vbproj"];
    private static readonly string[] NeverSources = ["bin", "obj", "node_modules"];

    public string Root { get; init; } = Target.Root;

    /// <summary>The projects that can take the package, in any language.</summary>
    public IEnumerable<ProjectState> Members => Projects.Where(project => project.TakesPackageReferences && Owns(project.File));

    public IEnumerable<ProjectState> Checked => Members.Where(project => project.IsCSharp);

    /// <summary>Where new files go: the innermost folder that holds the target and its projects.</summary>
    public string Top => Paths.Ancestors(Target.Folder).First(folder => Members.All(project => Paths.Within(folder, project.File) is not null));

    /// <summary>The target for analysis, which loads either one solution or a list of projects.</summary>
    public BuildRequest ToAnalyse =>
        new(Target.Files.Count == 1 ? Target : Target with { Files = [.. Projects.Where(project => project.IsCSharp).Select(project => project.File)] });

    public static async Task<Scope> Of(BuildTarget target, ProjectReader reader)
    {
        var scope = new Scope(target, await reader.Read(target.Files), ProjectsBelow(target.Root));
        var sharers = new List<string>();
        foreach (var other in scope.OnDisk.Except(scope.Projects.Select(project => project.File)))
        {
            if (other.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) && scope.Owns(other) && await scope.SharesSourceWith(other, reader))
            {
                sharers.Add(other);
            }
        }

        return scope with
        {
            Target = target with { Files = [.. target.Files, .. sharers] },
            Projects = [.. scope.Projects.Concat(await reader.Read(sharers)).DistinctBy(project => project.File)],
        };
    }

    /// <summary>Whether the file is in the repository, and not in a submodule.</summary>
    public bool Owns(string file) =>
        Paths.Within(Root, file) is not null
        && !Paths.Ancestors(Path.GetDirectoryName(file)!).TakeWhile(folder => folder != Root).Any(folder => Path.Exists(Path.Combine(folder, ".git")));

    private static List<string> ProjectsBelow(string root)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };
        var files = new FileSystemEnumerable<string>(root, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && ProjectExtensions.Contains(Path.GetExtension(entry.FileName).ToString(), StringComparer.OrdinalIgnoreCase),
            ShouldRecursePredicate = (ref entry) =>
                entry.FileName is not ['.', ..] && !NeverSources.Contains(entry.FileName.ToString(), StringComparer.OrdinalIgnoreCase),
        };
        return [.. files.Order(StringComparer.Ordinal)];
    }

    private static bool Borrows(ProjectState borrower, string folder) =>
        borrower.Sources.Any(file => Paths.Within(folder, file) is not null && Paths.Within(borrower.Folder, file) is null);

    private async Task<bool> SharesSourceWith(string file, ProjectReader reader)
    {
        var folder = Path.GetDirectoryName(file)!;
        if (Checked.Any(member => member.Folder == folder || Borrows(member, folder)))
        {
            return true;
        }

        // A large repository has too many projects to evaluate those that can only be compiling their own folder.
        var text = await File.ReadAllTextAsync(file);
        if (!text.Contains("<Compile", StringComparison.Ordinal) && !text.Contains("<Import ", StringComparison.Ordinal))
        {
            return false;
        }

        try
        {
            var other = await reader.Evaluate(file);
            return Checked.Any(member => Borrows(other, member.Folder) || member.Sources.Intersect(other.Sources).Any(IsOwnSource));
        }
        catch (ToolException)
        {
            // A template, or a project for another operating system. It is reported as left out.
            return false;
        }

        bool IsOwnSource(string source) => Paths.Within(Root, source) is not null;
    }
}
