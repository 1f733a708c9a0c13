using ReturnValueChecker.Tasks.Dependencies;

namespace ReturnValueChecker.Models.Tests;

/// <summary>With packages.config or a HintPath, the build sees assemblies and no package.</summary>
public class FileReferenceTests
{
    [Fact]
    public void A_packages_files_select_the_models_that_the_package_does()
    {
        var lost =
            from set in ReferenceSet.All
            let asFiles = Selected(set.Dependencies.Where(dependency => dependency.Kind == DependencyKind.Package).SelectMany(AsFiles))
            from model in Selected(set.Dependencies.Where(dependency => dependency.Kind == DependencyKind.Package)).Except(asFiles)
            select $"{set.Name}: {model}";

        Complete.None([.. lost]);
    }

    [Fact]
    public void The_platforms_files_select_only_the_model_of_a_library_that_has_moved_into_it()
    {
        var platform = ReferenceSet.Named("Renamed").Dependencies.Where(dependency => dependency.Kind == DependencyKind.Framework);

        Assert.Equal(["libraries/linq-async"], Selected(platform.SelectMany(AsFiles)));
    }

    private static IEnumerable<Dependency> AsFiles(Dependency dependency) =>
        Dependency.Group(dependency.Assemblies.Select(path => ReferenceItems.ToReference(path, _ => "")));

    private static List<string> Selected(IEnumerable<Dependency> dependencies) =>
        new ModelSelection([.. dependencies], _ => null).Select(BuiltIn.OfLibraries, []).ConvertAll(BuiltIn.NameOf);
}
