using System.Xml.Linq;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Sets full mode, the minimum and the gate. An exception that somebody made for a project stays.</summary>
internal sealed class PolicySetup(Scope scope, SetupPlan plan)
{
    private readonly SharedFiles files = SharedFiles.ForBuild(scope);

    public void Plan()
    {
        var full = Set(Property.Mode, Mode.Full.Name(), [.. scope.Checked], usual: Mode.Check.Name());
        _ = Set(Property.Minimum, Mode.Full.Name(), full.FindAll(project => project[Property.Minimum].Length == 0));
        _ = Set(Property.Gate, "true", [.. scope.Checked]);
    }

    /// <param name="usual">A value that is no exception, even in a project's own file.</param>
    /// <returns>The projects that then have the value.</returns>
    private List<ProjectState> Set(string property, string value, List<ProjectState> projects, string? usual = null)
    {
        var wanting = projects.FindAll(project => !project.Has(property, value));
        var defining = wanting.Where(project => project[property].Length > 0).ToLookup(project => DefiningFile(project, property, usual));
        var kept = defining[null].ToList();
        plan.Warnings.AddRange(kept.Select(project => $"{Paths.ForDisplay(project.File)} keeps its own {property}={project[property]}."));

        var unserved = wanting.Except(kept).ToList();
        foreach (var users in defining.Where(group => group.Key is { } file && ServesOnlyMembers(file)))
        {
            var file = plan.EditProject(users.Key!);
            file.SetValue(Definition(file, property)!, value);
            plan.Changes.Add((users.Key!, $"{property}={value}, was {users.First()[property]}"));
            unserved = [.. unserved.Except(users)];
        }

        var result = projects.Except(kept).ToList();
        var indifferent = scope.Members.Where(project => !project.IsCSharp || project.Has(property, value)).Concat(result);
        foreach (var place in files.Reach(unserved, indifferent))
        {
            plan.Add(place, "PropertyGroup", new(property, value));
            plan.Changes.Add((place.File, $"{property}={value}"));
        }

        plan.Expected.AddRange(result.Select(project => (project.File, property, value)));
        return result;
    }

    // Null for an exception: a value under a condition, in some other import, or an unusual one in the project itself.
    private string? DefiningFile(ProjectState project, string property, string? usual)
    {
        if (Definition(XmlFile.Read(project.File), property) is { } own)
        {
            return usual is not null && project.Has(property, usual) && project.Has(property, own.Value.Trim()) ? project.File : null;
        }

        var home = files.HomeOf(project);
        return File.Exists(home) && Definition(XmlFile.Read(home), property) is { } shared && project.Has(property, shared.Value.Trim())
            ? home
            : null;
    }

    // A shared value is overridden, not changed, where projects that are not migrated have it too.
    private bool ServesOnlyMembers(string file) =>
        !files.Reach(scope.Members, indifferent: []).Any(place => place.File == file && place.Condition is not null);

    private static XElement? Definition(XmlFile file, string property) => XmlFile.Children(file.Root, "PropertyGroup")
        .Where(group => group.Attribute("Condition") is null)
        .SelectMany(group => XmlFile.Children(group, property))
        .LastOrDefault(definition => definition.Attribute("Condition") is null);
}
