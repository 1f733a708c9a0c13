using System.Text;
using System.Xml.Linq;
using NuGet.Configuration;
using NuGet.Packaging;
using ReturnValueChecker.Tool.Feeds;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Puts the tool's copy of the package in a folder feed, for the projects whose feeds do not have it.</summary>
internal sealed class FeedSetup(Scope scope, SetupPlan plan)
{
    private const string SourceName = "ReturnValueChecker";
    private const string Sources = "packageSources";
    private const string Mapping = "packageSourceMapping";

    private string Folder => Path.Combine(scope.Top, "rvc-feed");

    public async Task Plan(List<ProjectState> projects, CancellationToken cancellation)
    {
        using var catalog = new FeedCatalog([]);
        var unserved = new List<ProjectState>();
        foreach (var project in projects)
        {
            var feeds = catalog.FeedsFor(BundledPackage.Id, project.Restore);
            var listings = await Task.WhenAll(feeds.Select(feed => feed.Releases(BundledPackage.Id, cancellation)));
            if (!listings.Any(releases => releases?.Exists(release => release.Version == BundledPackage.Version) == true))
            {
                unserved.Add(project);
            }
        }

        if (unserved.Count > 0)
        {
            Use(unserved);
        }
    }

    private void Use(List<ProjectState> projects)
    {
        var package = Path.Combine(Folder, BundledPackage.FileName);
        plan.Created[package] = LockedCopy(projects) ?? BundledPackage.Pack();
        plan.Created[Path.Combine(Folder, ".gitignore")] = Encoding.UTF8.GetBytes("!*.nupkg\n");
        plan.Created[Path.Combine(Folder, ".gitattributes")] = Encoding.UTF8.GetBytes("*.nupkg binary !filter\n");
        plan.Changes.Add((package, "The package, since no configured feed has it"));
        foreach (var users in projects.GroupBy(ConfigurationOf))
        {
            var file = plan.Edit(users.Key, "configuration");
            var location = Path.GetRelativePath(Path.GetDirectoryName(users.Key)!, Folder).Replace(Path.DirectorySeparatorChar, '/');
            AddOnce(file, Sources, new("add", new XAttribute("key", SourceName), new XAttribute("value", location)));

            // A first mapping would shut out every source that it does not name, those in other people's own configurations too.
            var isMapped = users.Any(UsesMapping);
            if (isMapped)
            {
                var pattern = new XElement("package", new XAttribute("pattern", BundledPackage.Id));
                AddOnce(file, Mapping, new("packageSource", new XAttribute("key", SourceName), pattern));
            }

            plan.Changes.Add((users.Key, $"The feed {location}{(isMapped ? ", and its source mapping" : "")}"));
        }
    }

    // Restore takes a version that it has seen from its own folder, and writes the hash of that copy into lock files.
    private static byte[]? LockedCopy(List<ProjectState> projects) => projects
        .Where(project => project.Has(Property.UsesLockFile, "true") || project.LockFiles.Any(File.Exists))
        .SelectMany(project => project.Restore.PackageFolders)
        .Select(folder => new VersionFolderPathResolver(folder).GetPackageFilePath(BundledPackage.Id, BundledPackage.Version))
        .Where(File.Exists)
        .Select(File.ReadAllBytes)
        .FirstOrDefault();

    private static bool UsesMapping(ProjectState project) =>
        PackageSourceMapping.GetPackageSourceMapping(Settings.LoadSettingsGivenConfigPaths([.. project.Restore.ConfigFiles.Where(File.Exists)])).IsEnabled;

    private static void AddOnce(XmlFile file, string sectionName, XElement entry)
    {
        if (XmlFile.Children(file.Root, sectionName).FirstOrDefault() is not { } section)
        {
            file.Append(file.Root, new(sectionName, entry));
        }
        else if (!section.Elements().Any(existing => existing.Attribute("key")?.Value == SourceName))
        {
            file.Append(section, entry);
        }
    }

    // The nearest file that clears what it inherits, else the outermost in the repository. NuGet lists the nearest first.
    private string ConfigurationOf(ProjectState project)
    {
        var own = project.Restore.ConfigFiles.Where(file => File.Exists(file) && scope.Owns(file)).ToList();
        return own.Find(Clears) ?? own.LastOrDefault() ?? Path.Combine(scope.Top, "NuGet.config");

        static bool Clears(string file) =>
            XmlFile.Read(file).Root.Elements().Where(section => section.Name.LocalName is Sources or Mapping).Elements("clear").Any();
    }
}
