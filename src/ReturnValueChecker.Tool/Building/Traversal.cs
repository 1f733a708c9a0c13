using System.Xml.Linq;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Writes the MSBuild files that change from one pass to the next. hooks/Traversal.targets and LeaveOut.props read them.</summary>
internal static class Traversal
{
    /// <summary>The project that stands in for the solution.</summary>
    /// <param name="tools">Projects to build first, because a step runs them.</param>
    public static void Write(string file, RootProjects all, IEnumerable<RootProject> roots, IEnumerable<RootProject> tools)
    {
        var described = roots.ToList();
        new XElement(
            "Project",
            all.Solution is null ? null : new XElement("PropertyGroup", new XElement("_RvcSolution", SolutionProperties(all))),
            new XElement(
                "ItemGroup",
                described.Select(project => Item("RestoreGraphProjectInputItems", project.File)),
                described.Select(project => Item("_RvcRoot", project.File, PropertiesOf(project))),
                tools.Select(project => Item("_RvcTool", project.File, PropertiesOf(project)))),
            new XElement("Import", new XAttribute("Project", Injection.Escape(Injection.Hook("Traversal.targets"))))).Save(file);
    }

    public static void WriteLeftOut(string file, IEnumerable<Gap> leftOut) => new XElement(
        "Project",
        new XElement("ItemGroup", leftOut.Select(gap => gap.Framework.Length == 0
            ? Item("_RvcLeftOutProject", gap.Project)
            : Item("_RvcLeftOutFramework", gap.Framework, new("Project", Injection.Escape(gap.Project)))))).Save(file);

    private static XElement Item(string type, string include, XAttribute? metadata = null) =>
        new(type, new XAttribute("Include", Injection.Escape(include)), metadata);

    private static XAttribute PropertiesOf(RootProject project)
    {
        (string Name, string Value)[] properties =
            [("Configuration", project.Configuration), ("Platform", project.Platform), ("TargetFramework", project.Framework)];
        var given = properties.Where(property => property.Value.Length > 0)
            .Select(property => $"{property.Name}={Injection.Escape(property.Value)}");
        return new("AdditionalProperties", string.Join(';', given));
    }

    // As a solution's build has them. They give a project that another refers to the configuration that the solution chose for it.
    private static string SolutionProperties(RootProjects all)
    {
        var configurations = new XElement("SolutionConfiguration", all.All.Select((project, index) => new XElement(
            "ProjectConfiguration",
            new XAttribute("Project", new Guid(index + 1, 0, 0, new byte[8]).ToString("B")),
            new XAttribute("AbsolutePath", project.File),
            new XAttribute("BuildProjectInSolution", true),
            $"{project.Configuration}|{project.Platform}")));
        var contents = Injection.Escape(configurations.ToString(SaveOptions.DisableFormatting));
        return $"BuildingSolutionFile=true;CurrentSolutionConfigurationContents={contents}";
    }
}
