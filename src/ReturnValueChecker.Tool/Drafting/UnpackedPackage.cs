using System.Xml;
using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>The assemblies that a package has for the newest .NET, and the packages that those need.</summary>
internal sealed record UnpackedPackage(PackageIdentity Identity, List<string> Assemblies, List<PackageDependency> Dependencies)
{
    private const long MostBytes = 1024 * 1024 * 1024;

    private static readonly NuGetFramework Newest =
        new(FrameworkConstants.FrameworkIdentifiers.NetCoreApp, new Version(Environment.Version.Major, 0));

    /// <param name="name">What messages call the package.</param>
    /// <param name="folder">Gets the assemblies.</param>
    public static UnpackedPackage From(Stream package, string name, string folder)
    {
        try
        {
            using var reader = new PackageArchiveReader(package, leaveStreamOpen: true);
            var libraries = Best(reader.GetLibItems().Where(group => group.Items.Any(IsAssembly)));
            var entries = (libraries?.Items ?? []).Where(IsAssembly).Select(reader.GetEntry).ToList();
            if (entries.Sum(entry => Math.Min(entry.Length, MostBytes)) >= MostBytes)
            {
                throw new InvalidDataException("Its assemblies are too large to unpack.");
            }

            // Only the last part of an entry's name is used, so that none can lead out of the folder.
            var target = Directory.CreateDirectory(Path.Combine(folder, Path.GetRandomFileName())).FullName;
            var assemblies = entries.Select(entry =>
            {
                using var file = File.Create(Path.Combine(target, Path.GetFileName(entry.FullName.Replace('\\', '/'))));
                using var packed = entry.Open();
                packed.CopyTo(file);
                return file.Name;
            });
            return new(reader.GetIdentity(), [.. assemblies], [.. Best(reader.GetPackageDependencies())?.Packages ?? []]);
        }
        catch (Exception exception)
            when (exception is InvalidDataException or PackagingException or FrameworkException or XmlException or ArgumentException)
        {
            throw new ToolException(
                $"{Prose.Quote(name)} is not a NuGet package, or is damaged: {Prose.Sentence(exception.Message)}Name an intact .nupkg.");
        }
    }

    private static T? Best<T>(IEnumerable<T> groups)
        where T : class, IFrameworkSpecific =>
        groups.GetNearest(Newest) ?? groups.MaxBy(group => group.TargetFramework.Version);

    // Deeper folders hold satellite assemblies.
    private static bool IsAssembly(string path) => path.Count('/') <= 2 && Path.GetExtension(path).ToUpperInvariant() is ".DLL" or ".EXE";
}
