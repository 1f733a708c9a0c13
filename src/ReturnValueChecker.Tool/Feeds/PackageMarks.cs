using NuGet.Frameworks;
using NuGet.Packaging;
using ReturnValueChecker.Tasks.Dependencies;

namespace ReturnValueChecker.Tool.Feeds;

/// <summary>The marks of the assemblies that a package gives the compiler, by the short name of their framework.</summary>
internal sealed record PackageMarks(Dictionary<string, List<AssemblyMarks>> Ref, Dictionary<string, List<AssemblyMarks>> Lib)
{
    /// <param name="mostBytes">How much may be unpacked.</param>
    public static PackageMarks Read(Stream package, long mostBytes)
    {
        using var reader = new PackageArchiveReader(package, leaveStreamOpen: true);
        return new(ByFramework(reader.GetItems("ref")), ByFramework(reader.GetReferenceItems()));

        Dictionary<string, List<AssemblyMarks>> ByFramework(IEnumerable<FrameworkSpecificGroup> groups) => groups
            .Where(group => !group.TargetFramework.IsUnsupported)
            .DistinctBy(group => group.TargetFramework.GetShortFolderName())
            .ToDictionary(group => group.TargetFramework.GetShortFolderName(), group => group.Items.Where(IsAssembly).Select(MarksOf).OfType<AssemblyMarks>().ToList());

        AssemblyMarks? MarksOf(string path)
        {
            // The archive gives no more than the length that it declares.
            var entry = reader.GetEntry(path);
            if ((mostBytes -= entry.Length) < 0)
            {
                throw new InvalidDataException("Its assemblies are too large to unpack.");
            }

            using var packed = entry.Open();
            var assembly = new MemoryStream((int)entry.Length);
            packed.CopyTo(assembly);
            assembly.Position = 0;
            return AssemblyMarks.Read(assembly);
        }
    }

    /// <summary>As restore chooses: the nearest framework in ref/, else in lib/, and a fallback only where there is neither.</summary>
    public bool IsApprovedFor(IEnumerable<NuGetFramework> frameworks) =>
        Dependency.AreApproved(frameworks.Select(framework => Nearest(Ref, framework) ?? Nearest(Lib, framework)).FirstOrDefault(marks => marks is not null) ?? []);

    private static List<AssemblyMarks>? Nearest(Dictionary<string, List<AssemblyMarks>> groups, NuGetFramework framework) =>
        NuGetFrameworkUtility.GetNearest(groups.Keys, framework, NuGetFramework.ParseFolder) is { } nearest ? groups[nearest] : null;

    // Deeper folders hold satellite assemblies.
    private static bool IsAssembly(string path) => path.Count(character => character == '/') <= 2 && Path.GetExtension(path).ToUpperInvariant() is ".DLL" or ".EXE" or ".WINMD";
}
