using System.Text;
using System.Xml.Linq;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>The changes to a repository's build files, held in memory.</summary>
internal sealed class SetupPlan
{
    private readonly Dictionary<string, XmlFile> edited = [];
    private readonly HashSet<(Placement, string Kind)> groups = [];

    public IReadOnlyDictionary<string, XmlFile> Edited => edited;

    /// <summary>Files other than XML.</summary>
    public Dictionary<string, byte[]> Created { get; } = [];

    /// <summary>What is done to which file, for the summary.</summary>
    public List<(string File, string Change)> Changes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The values that projects must have once the plan is carried out.</summary>
    public List<(string Project, string Property, string Value)> Expected { get; } = [];

    /// <summary>The file as the plan has it so far, to be edited further.</summary>
    public XmlFile Edit(string path, string rootName)
    {
        if (!edited.TryGetValue(path, out var file))
        {
            var empty = $"<{rootName}>\n</{rootName}>\n".ReplaceLineEndings();
            edited[path] = file = File.Exists(path) ? XmlFile.Read(path) : new(path, Encoding.UTF8.GetBytes(empty));
        }

        return file;
    }

    public XmlFile EditProject(string path)
    {
        var isNew = !edited.ContainsKey(path) && !File.Exists(path);
        var file = Edit(path, "Project");

        // A new file would hide the one of its name above the repository, which other people's checkouts may not have.
        var above = Paths.Ancestors(Path.GetDirectoryName(path)!).Select(folder => Path.Combine(folder, Path.GetFileName(path)));
        if (isNew && above.FirstOrDefault(File.Exists) is { } hidden)
        {
            var import = "$(MSBuildThisFileDirectory)" + SharedFiles.RelativePath(path, hidden);
            file.Append(file.Root, new("Import", new XAttribute("Project", import), new XAttribute("Condition", $"Exists('{import}')")));
        }

        return file;
    }

    /// <summary>Adds a property or an item to a group of our own, at the end of the file.</summary>
    /// <param name="kind">PropertyGroup or ItemGroup.</param>
    public void Add(Placement place, string kind, XElement element)
    {
        var file = EditProject(place.File);
        if (groups.Add((place, kind)))
        {
            file.Append(file.Root, new(kind, place.Condition is null ? null : new XAttribute("Condition", place.Condition), element));
        }
        else
        {
            file.Append(XmlFile.Children(file.Root, kind).Last(group => group.Attribute("Condition")?.Value == place.Condition), element);
        }
    }
}
