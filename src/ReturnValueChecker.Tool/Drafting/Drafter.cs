using NuGet.Packaging.Core;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Drafts a model for whatever names a library: a package ID, a .nupkg or a .dll.</summary>
/// <param name="isCertain">Whether to list only what is proved.</param>
internal sealed class Drafter(PackageFetcher fetcher, bool isCertain, Action<string> warn)
{
    public async Task<(ModelDraft Draft, PackageIdentity? Package)> Draft(string name, CancellationToken cancellation)
    {
        var isFile = File.Exists(name);
        if (!isFile && !PackageFetcher.IsPackage(name))
        {
            var fault = Directory.Exists(name) ? "is a folder" : "does not exist";
            throw new ToolException($"{Prose.Quote(name)} {fault}. Name a package ID, a .nupkg or a .dll.");
        }

        if (isFile && !name.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase))
        {
            var path = Path.GetFullPath(name);
            return (Draft([path], _ => name, isCertain ? Directory.GetFiles(Path.GetDirectoryName(path)!, "*.dll") : []), null);
        }

        var package = isFile ? fetcher.Open(name) : await fetcher.Fetch(name, cancellation);
        var (id, version) = (package.Identity.Id, package.Identity.Version);
        if (package.Assemblies.Count == 0)
        {
            throw new ToolException($"{id} {version} has no assembly under lib/. If it only brings in other packages, name one of those.");
        }

        var dependencies = isCertain ? await fetcher.Dependencies(package, WarnOfMissing, cancellation) : [];
        return (Draft(package.Assemblies, path => $"{id}/{Path.GetFileName(path)}", [.. package.Assemblies, .. dependencies]), package.Identity);
    }

    private void WarnOfMissing(string id) => warn($"No feed delivers the dependency {Prose.Quote(id)}, so methods that use it are left out.");

    /// <param name="references">What a proof may read.</param>
    private ModelDraft Draft(List<string> assemblies, Func<string, string> nameOf, string[] references)
    {
        var files = new AssemblyFiles();
        List<ModelDraft> drafts = [];
        foreach (var path in assemblies)
        {
            try
            {
                var name = nameOf(path);
                drafts.Add(isCertain ? ModelDraft.Certain(path, name, references, files) : ModelDraft.Of(File.ReadAllBytes(path), name));
            }
            catch (ToolException unreadable) when (assemblies.Count > 1)
            {
                warn(unreadable.Message);
            }
        }

        files.Notes.Values.ToList().ForEach(warn);
        return ModelDraft.Merge(drafts);
    }
}
