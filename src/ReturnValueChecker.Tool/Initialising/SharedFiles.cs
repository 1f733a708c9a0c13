using System.Xml.Linq;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Where a setting goes, and the condition that keeps it from the other projects that import that file.</summary>
internal readonly record struct Placement(string File, string? Condition);

/// <summary>A repository's files of one name, such as Directory.Build.props. A project imports the nearest, which may import the next.</summary>
/// <param name="pathProperty">The property in which MSBuild gives the one that a project imports.</param>
internal sealed class SharedFiles(Scope scope, string name, string pathProperty)
{
    private readonly Dictionary<string, bool> importsParent = [];

    /// <summary>The one for the projects that have none in the repository.</summary>
    private string? NewFile => scope.Members.Any(project => Imported(project) is null) ? Path.Combine(scope.Top, name) : null;

    public static SharedFiles ForBuild(Scope scope) => new(scope, "Directory.Build.props", Property.BuildProps);

    public static SharedFiles ForPackages(Scope scope) => new(scope, "Directory.Packages.props", Property.PackagesProps);

    /// <summary>The path from one MSBuild file to another, as the first would write it.</summary>
    public static string RelativePath(string from, string to) =>
        Injection.Escape(Path.GetRelativePath(Path.GetDirectoryName(from)!, to).Replace(Path.DirectorySeparatorChar, '/'));

    /// <summary>The outermost file that the project imports; the project itself, if it refuses to import any.</summary>
    public string HomeOf(ProjectState project) =>
        pathProperty == Property.BuildProps && project.Has(Property.ImportsBuildProps, "false")
            ? project.File
            : Outermost(Imported(project) ?? NewFile!);

    /// <summary>The fewest places from which a setting reaches these projects, and no others but the indifferent ones.</summary>
    public IEnumerable<Placement> Reach(IEnumerable<ProjectState> wanted, IEnumerable<ProjectState> indifferent)
    {
        var homes =
            scope.OnDisk.ToDictionary(file => file, file => Nearest(Path.GetDirectoryName(file)!) is { } nearest ? Outermost(nearest) : null);
        foreach (var member in scope.Members)
        {
            homes[member.File] = HomeOf(member);
        }

        foreach (var group in wanted.GroupBy(HomeOf, project => project.File))
        {
            var others = homes.Where(pair => pair.Value == group.Key)
                .Select(pair => pair.Key)
                .Except(group)
                .Except(indifferent.Select(project => project.File));
            yield return new(group.Key, Condition(group.Key, [.. group], [.. others]));
        }
    }

    private static string? Condition(string home, List<string> wanted, List<string> others)
    {
        var namesDiffer = !wanted.Select(NameOf).Intersect(others.Select(NameOf), StringComparer.OrdinalIgnoreCase).Any();

        // Naming the exceptions lets a project that is added later have the setting.
        return others.Count == 0 ? null
            : others.Count <= wanted.Count ? string.Join(" and ", others.Select(file => Compare(file, "!=")).Distinct())
            : string.Join(" or ", wanted.Select(file => Compare(file, "==")).Distinct());

        string Compare(string file, string relation) => namesDiffer
            ? $"'$(MSBuildProjectName)' {relation} '{Injection.Escape(NameOf(file))}'"
            : $"'$(MSBuildProjectFullPath)' {relation} $([MSBuild]::NormalizePath('$(MSBuildThisFileDirectory)', '{RelativePath(home, file)}'))";

        static string NameOf(string file) => Path.GetFileNameWithoutExtension(file);
    }

    private string? Imported(ProjectState project) =>
        project.PathIn(pathProperty) is { } file && File.Exists(file) && scope.Owns(file) ? file : null;

    private string? Nearest(string start) => Paths.Ancestors(start)
        .TakeWhile(folder => folder != Path.GetDirectoryName(scope.Root))
        .Select(folder => Path.Combine(folder, name))
        .FirstOrDefault(file => File.Exists(file) || file == NewFile);

    private string Outermost(string file) =>
        ImportsParent(file) && Path.GetDirectoryName(Path.GetDirectoryName(file)) is { } above && Nearest(above) is { } parent
            ? Outermost(parent)
            : file;

    // The path may stand in a property. Whether the guess held is checked once the files are written.
    private bool ImportsParent(string file)
    {
        if (!importsParent.TryGetValue(file, out var imports))
        {
            importsParent[file] = imports = File.Exists(file) && Values(file).Any(value =>
                value.Contains(name, StringComparison.OrdinalIgnoreCase)
                || value.Contains("$(MSBuildThisFile)", StringComparison.OrdinalIgnoreCase));
        }

        return imports;
    }

    private static IEnumerable<string> Values(string file)
    {
        var root = XmlFile.Read(file).Root;
        var imported = root.Descendants()
            .Where(element => element.Name.LocalName == "Import")
            .Attributes("Project")
            .Select(path => path.Value)
            .ToList();
        var properties = XmlFile.Children(root, "PropertyGroup").Elements()
            .Where(property => imported.Exists(path => path.Contains($"$({property.Name.LocalName})", StringComparison.OrdinalIgnoreCase)));
        return imported.Concat(properties.Select(property => property.Value));
    }
}
