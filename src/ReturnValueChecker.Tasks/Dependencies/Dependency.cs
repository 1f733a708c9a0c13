using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Tasks.Dependencies;

public enum DependencyKind
{
    Package,
    Project,
    File,

    /// <summary>An assembly of a shared framework. It can switch a model on, and is otherwise not checked.</summary>
    Framework,
}

public enum DependencyStatus
{
    Unspecified,
    Modelled,
    Approved,
    NewerFormat,
}

/// <summary>An assembly that the compiler is given. The name is its package's ID, or else its own.</summary>
public sealed record Reference(string Path, DependencyKind Kind, string Name, string Version);

/// <summary>A package, project or file, with the assemblies that it brings. They are read only when asked about.</summary>
public sealed class Dependency(DependencyKind kind, string name, string version, IReadOnlyList<string> assemblies)
{
    private List<AssemblyMarks>? marks;
    private HashSet<string>? names;

    public DependencyKind Kind { get; } = kind;

    public string Name { get; } = name;

    public string Version => version.Length > 0 ? version : Marks.Count > 0 ? Marks[0].Version : "";

    public IReadOnlyList<string> Assemblies { get; } = assemblies;

    /// <summary>Of those of its assemblies that can be read.</summary>
    public IReadOnlyList<AssemblyMarks> Marks => marks ??= [.. Assemblies.Select(AssemblyMarks.Read).OfType<AssemblyMarks>()];

    /// <summary>The IDs of its top-level types and of its namespaces.</summary>
    public HashSet<string> Names => names ??= new(Assemblies.SelectMany(AssemblyMarks.ReadNames), StringComparer.Ordinal);

    public static List<Dependency> Group(IEnumerable<Reference> references) =>
    [
        .. references
            .GroupBy(reference => $"{(int)reference.Kind}/{reference.Name}", StringComparer.OrdinalIgnoreCase)
            .Select(same => new Dependency(same.First().Kind, same.First().Name, same.First().Version, [.. same.Select(reference => reference.Path)]))
            .OrderBy(dependency => dependency.Name, StringComparer.OrdinalIgnoreCase),
    ];

    public static bool AreApproved(IReadOnlyList<AssemblyMarks> assemblies) => assemblies.Count > 0 && assemblies.All(marks => marks is { IsStamped: true, IsNewerFormat: false });

    /// <param name="applied">The models that apply to the project.</param>
    public DependencyStatus Status(IReadOnlyList<Model> applied) =>
        Marks.Any(marks => marks.IsNewerFormat) ? DependencyStatus.NewerFormat
        : AreApproved(Marks) ? DependencyStatus.Approved
        : IsModelled(applied) ? DependencyStatus.Modelled
        : DependencyStatus.Unspecified;

    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} {Prose.Quote(Name)} {Version}".TrimEnd();

    private bool IsModelled(IReadOnlyList<Model> applied)
    {
        if (applied.Any(model => model.Packages.Contains(Name, StringComparer.OrdinalIgnoreCase)))
        {
            return true;
        }

        // Otherwise a model describes it by naming its types. A namespace counts only where the model is not tied to other code.
        return applied.Any(model => model.Entries.Any(entry => entry.Id[0] == 'N'
            ? model is { Packages.Count: 0, Origin: not ModelOrigin.BuiltIn } && Names.Contains(entry.Id) && model.ScopesReach(Name, "")
            : (model.Origin != ModelOrigin.BuiltIn || Name.StartsWith("System.", StringComparison.Ordinal) || model.Packages.Count > 0)
                && Names.Contains("T:" + EntryId.Container(entry.Id))));
    }
}
