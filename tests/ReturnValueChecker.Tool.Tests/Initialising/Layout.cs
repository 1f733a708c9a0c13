using System.Xml.Linq;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

/// <summary>A repository's build files in a temporary folder, with its projects as MSBuild would describe them.</summary>
internal sealed class Layout : IDisposable
{
    private readonly DirectoryInfo temporary = Directory.CreateTempSubdirectory("rvc-test-");
    private readonly List<ProjectState> projects = [];

    public Layout() => Write(".git", "");

    public Scope Scope => new(new([PathOf("All.slnx")], PathOf(".")), projects, Directory.GetFiles(PathOf("."), "*proj", SearchOption.AllDirectories).Order().ToList());

    public string PathOf(string relative) => Path.GetFullPath(Path.Combine(temporary.FullName, "repo", relative));

    public void Write(string relative, string text = "<Project>\n</Project>\n")
    {
        _ = Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)));
        File.WriteAllText(PathOf(relative), text);
    }

    /// <summary>Adds a project to the solution. The files that it imports must have been written.</summary>
    /// <param name="properties">As evaluated: <c>A=1;B=2</c>.</param>
    public void Project(string relative, string properties = "", Func<ProjectState, ProjectState> adjust = null, string text = "<Project>\n</Project>\n")
    {
        Write(relative, text);
        var values = properties.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        values[Property.BuildProps] = Above("Directory.Build.props").FirstOrDefault("");
        values[Property.PackagesProps] = Above("Directory.Packages.props").FirstOrDefault("");
        var project = new ProjectState(PathOf(relative), values, [])
        {
            ManagesVersionsCentrally = values[Property.PackagesProps].Length > 0,
            Restore = new([.. Above("NuGet.config")], [], []),
        };
        projects.Add(adjust?.Invoke(project) ?? project);

        IEnumerable<string> Above(string name) => Paths.Ancestors(Path.GetDirectoryName(PathOf(relative)))
            .TakeWhile(folder => folder.StartsWith(temporary.FullName, StringComparison.Ordinal))
            .Select(folder => Path.Combine(folder, name))
            .Where(File.Exists);
    }

    /// <summary>Each edited file, as its path and the XML within its root on one line.</summary>
    public List<string> Edits(SetupPlan plan) =>
    [
        .. plan.Edited.Select(file => $"{Paths.Within(PathOf("."), file.Key)}: {string.Concat(XElement.Parse(file.Value.Text).Nodes().Select(OneLine))}")
            .Order(StringComparer.Ordinal),
    ];

    public void Dispose() => temporary.Delete(recursive: true);

    private static string OneLine(XNode node) =>
        node.ToString(SaveOptions.DisableFormatting).Replace('"', '`').Replace(BundledPackage.Id, "ID").Replace($"`{BundledPackage.Version}`", "V");
}
