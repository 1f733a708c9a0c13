using NuGet.Versioning;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>Decides which models apply to a project, and gives RVC1006 for its own that are out of range.</summary>
/// <param name="withoutAssemblies">Finds a restored package that gives the compiler nothing, such as a metapackage.</param>
public sealed class ModelSelection(IReadOnlyList<Dependency> dependencies, Func<string, Dependency?> withoutAssemblies)
{
    private readonly ILookup<string, Dependency> byName = dependencies.ToLookup(dependency => dependency.Name, StringComparer.OrdinalIgnoreCase);
    private readonly List<Dependency> files = [.. dependencies.Where(dependency => dependency.Kind == DependencyKind.File)];

    public List<Model> Select(IEnumerable<Model> models, List<Problem> problems)
    {
        var applied = new List<Model>();
        foreach (var model in models)
        {
            var subjects = Subjects(model);
            if (model.Packages.Count == 0 || subjects.Exists(subject => Covers(model, subject)))
            {
                applied.Add(model);
            }
            else if (subjects.Count > 0 && model.Origin == ModelOrigin.Project)
            {
                problems.Add(Problem.Warning(
                    Codes.ModelOutOfRange,
                    $"The model is for versions {Prose.OneLine(model.PackageVersions!)} and the project uses the {subjects[0]}, so it is not applied. Review the model against that version, and widen its \"packageVersions\".",
                    model.Path));
            }
        }

        return applied;
    }

    // A prerelease goes with the release that it leads to, unless the range itself speaks of prereleases.
    private static bool Covers(Model model, Dependency subject)
    {
        // Many libraries' files carry another version than their package, such as 1.0.0 for ever. Only a model's user can allow for that.
        var hasNoPackageVersion = subject.Kind == DependencyKind.File && model.Origin != ModelOrigin.Project;
        if (model.PackageVersions is null || hasNoPackageVersion || !NuGetVersion.TryParse(subject.Version, out var version))
        {
            return true;
        }

        var range = VersionRange.Parse(model.PackageVersions);
        return range.Satisfies(range.MinVersion?.IsPrerelease == true || range.MaxVersion?.IsPrerelease == true ? version : new NuGetVersion(version.Version));
    }

    private List<Dependency> Subjects(Model model)
    {
        var subjects = model.Packages.SelectMany(package => byName[package]).ToList();
        if (subjects.Count == 0)
        {
            subjects = ModelSubjects.Among(files, model);
        }

        if (model.Origin == ModelOrigin.BuiltIn)
        {
            // A library's own repository has no built-in model of it, so its other projects must not have one either.
            return subjects.FindAll(subject => subject.Kind != DependencyKind.Project);
        }

        return subjects.Count > 0 ? subjects : [.. model.Packages.Select(withoutAssemblies).OfType<Dependency>()];
    }
}
