using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using NuGet.Frameworks;
using ReturnValueChecker.Tasks.Dependencies;

namespace ReturnValueChecker.Models.Tests.Support;

/// <summary>One set of eng/ModelledPackages.props, as a project that references all of it would see it.</summary>
internal sealed class ReferenceSet
{
    private const string WebFramework = "Microsoft.AspNetCore.App";

    private static readonly Dictionary<string, MetadataReference> Loaded = [];

    private ReferenceSet(string name, List<Reference> references)
    {
        Name = name;
        References = references;
        Dependencies = Dependency.Group(references);
        Models = new ModelSelection(Dependencies, _ => null).Select(BuiltIn.Models, []);
        Compilation = CSharpCompilation.Create("App", [], references.Select(reference => Load(reference.Path)), new(OutputKind.DynamicallyLinkedLibrary));
    }

    public static IReadOnlyList<ReferenceSet> All { get; } = [.. Rows("packages.txt").GroupBy(row => row[0]).Select(Create)];

    public string Name { get; }

    public List<Reference> References { get; }

    public List<Dependency> Dependencies { get; }

    /// <summary>The built-in models that the build selects.</summary>
    public List<Model> Models { get; }

    /// <summary>Has the references and no code.</summary>
    public CSharpCompilation Compilation { get; }

    public static ReferenceSet Named(string name) => All.Single(set => set.Name == name);

    private static ReferenceSet Create(IGrouping<string, string[]> packages) => new(
        packages.Key,
        [
            .. Rows("frameworks.txt")
                .Where(row => row[0] != WebFramework || packages.Key == "Newest")
                .Select(row => FrameworkAssembly(row[2], row[1])),
            .. packages.SelectMany(row => PackageAssemblies(id: row[1], version: row[2], root: row[3])),
        ]);

    private static IEnumerable<Reference> PackageAssemblies(string id, string version, string root)
    {
        var isFramework = id == WebFramework + ".Ref";
        var targets = Directory.GetDirectories(Path.Combine(root, id.ToLowerInvariant(), version, isFramework ? "ref" : "lib"));
        var nearest = NuGetFrameworkUtility.GetNearest(targets, FrameworkConstants.CommonFrameworks.Net10_0, folder => NuGetFramework.ParseFolder(Path.GetFileName(folder)))!;

        // An old web framework carries System assemblies that have since moved into the platform.
        return Directory.GetFiles(nearest, isFramework ? "Microsoft.*.dll" : "*.dll")
            .Select(path => isFramework ? FrameworkAssembly(path, version) : new(path, DependencyKind.Package, id, version));
    }

    private static Reference FrameworkAssembly(string path, string version) => new(path, DependencyKind.Framework, Path.GetFileNameWithoutExtension(path), version);

    private static MetadataReference Load(string path) => Loaded.TryGetValue(path, out var known) ? known : Loaded[path] = MetadataReference.CreateFromFile(path);

    private static IEnumerable<string[]> Rows(string file) => File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, file)).Select(line => line.Split('|'));
}
