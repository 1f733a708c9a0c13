using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>RVC1004 and RVC1005.</summary>
public static class DependencyChecks
{
    public static IEnumerable<Problem> Check(IEnumerable<Dependency> dependencies, IReadOnlyList<string> mustBeApproved, IReadOnlyList<Model> applied)
    {
        var prefixes = mustBeApproved.Select(written => written.Trim().TrimEnd('*', '.')).ToList();
        foreach (var dependency in dependencies.Where(dependency => dependency.Kind != DependencyKind.Framework))
        {
            if (dependency.Marks.FirstOrDefault(marks => marks.IsNewerFormat) is { } newer)
            {
                yield return Problem.Warning(
                    Codes.NewerContract,
                    $"The {dependency} carries contract format {newer.Format}, and this ReturnValueChecker reads up to format {Contract.Format}, so its marks are not used. Update ReturnValueChecker.Sdk.");
            }

            if (prefixes.FirstOrDefault(prefix => Covers(prefix, dependency)) is { } policy
                && dependency.Status(applied) is DependencyStatus.Unspecified or DependencyStatus.NewerFormat)
            {
                var remedy = dependency.Kind == DependencyKind.Project
                    ? "Set <ReturnValueChecker>full</ReturnValueChecker> in that project"
                    : "Use a version that was built in full mode ('rvc deps' finds one)";
                yield return Problem.Warning(
                    Codes.UnapprovedDependency,
                    $"The {dependency} is neither approved nor modelled, as ReturnValueRequireApproved {Prose.Quote(policy)} demands. {remedy}, or add a model for it.");
            }
        }
    }

    private static bool Covers(string prefix, Dependency dependency) =>
        DottedName.Covers(prefix, dependency.Name) || dependency.Assemblies.Any(path => DottedName.Covers(prefix, Path.GetFileNameWithoutExtension(path)));
}
