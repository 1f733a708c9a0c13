using System.Xml.Linq;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Adds the package to the projects that lack it, in the way that each manages its packages.</summary>
internal static class PackageSetup
{
    /// <returns>The projects that get the tool's own version, for which a feed has to have it.</returns>
    public static List<ProjectState> Plan(Scope scope, SetupPlan plan)
    {
        var (buildFiles, packageFiles) = (SharedFiles.ForBuild(scope), SharedFiles.ForPackages(scope));
        var version = new XAttribute("Version", BundledPackage.Version.ToNormalizedString());
        var isPrivate = new XAttribute("PrivateAssets", "all");

        // Other languages ignore the package, which spares a condition that would keep it from them.
        var lacking = scope.Checked.All(project => project.HasPackage) ? [] : scope.Members.Where(project => !project.HasPackage).ToList();
        var central = lacking.FindAll(project => project.ManagesVersionsCentrally);
        var unversioned = central.FindAll(project => !project.HasCentralVersion);
        var global = unversioned.FindAll(project => !project.Has(Property.AllowsGlobalReferences, "false"));

        Add(packageFiles, global, "GlobalPackageReference", version);
        Add(packageFiles, unversioned.Except(global), "PackageVersion", version);
        Add(buildFiles, central.Except(global), "PackageReference", isPrivate);
        Add(buildFiles, lacking.Except(central), "PackageReference", version, isPrivate);
        return lacking.FindAll(project => !project.ManagesVersionsCentrally || !project.HasCentralVersion);

        void Add(SharedFiles files, IEnumerable<ProjectState> projects, string item, params XAttribute[] metadata)
        {
            foreach (var place in files.Reach(projects, indifferent: []))
            {
                plan.Add(place, "ItemGroup", new(item, new XAttribute("Include", BundledPackage.Id), metadata));
                plan.Changes.Add((place.File, $"{item} {BundledPackage.Id}{(metadata.Contains(version) ? " " + version.Value : "")}"));
            }
        }
    }
}
