using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;
using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>
/// Checks one project, or takes its result from the cache. As in a build, other projects see only its reference assembly,
/// so an edit to a method's body checks one project again and not its dependents.
/// </summary>
internal sealed class ProjectCheck
{
    private static readonly EmitOptions ReferenceAssemblyOnly = new(metadataOnly: true, includePrivateMembers: false);

    private readonly LoadedProject project;
    private readonly DeepCheck? deep;
    private readonly Lazy<string> key;
    private readonly Lazy<CompiledProject> compiled;
    private readonly Lazy<byte[]> image;
    private readonly Lazy<string> surface;
    private readonly Lazy<MetadataReference> reference;

    /// <param name="deep">Null unless callees are to be read, which needs other projects' source.</param>
    public ProjectCheck(LoadedProject project, Func<LoadedProject, ProjectCheck> checkOf, DeepCheck? deep)
    {
        (this.project, this.deep) = (project, deep);
        key = new(() => Digest.Of(
        [
            ProjectDigest.Of(project),
            deep?.DigestOfCallees(project) ?? "",
            .. project.Solution.FullModeAssemblies,
            .. project.Dependencies.Select(other => checkOf(other).surface.Value),
        ]));
        compiled = new(() => deep is null ? ProjectCompiler.Compile(project, other => checkOf(other).reference.Value) : project.Compiled);
        image = new(ReferenceAssembly);

        // A project whose declarations have errors cannot be emitted, and serves its dependents as source.
        surface = new(() => deep is null && image.Value.Length > 0 ? Digest.Of(image.Value) : key.Value);
        reference = new(
            () => image.Value.Length > 0 ? MetadataReference.CreateFromImage(image.Value) : compiled.Value.Compilation.ToMetadataReference());
    }

    /// <summary>Empty where it cannot be emitted.</summary>
    public byte[] Image => image.Value;

    public async Task<ProjectResult> Result(Action<string> progress, CancellationToken cancellation)
    {
        var file = Stored("findings");
        if (file.Load<ProjectResult>() is { } stored)
        {
            return stored;
        }

        progress($"Analysing {project.DisplayName}");
        var result = deep is null
            ? await ProjectAnalysis.Run(project, compiled.Value, [], cancellation)
            : await deep.Run(project, cancellation);
        file.Save(result);
        return result;
    }

    private CacheFile Stored(string kind) =>
        project.Solution.Folders.File(
            $"{project.Call.Name}-{Digest.Of([project.Call.Output])[..8]}.{(deep is null ? "" : "deep-")}{kind}", key.Value);

    private byte[] ReferenceAssembly()
    {
        var file = Stored("assembly");
        if (file.Read() is { } stored)
        {
            return stored;
        }

        using var stream = new MemoryStream();
        var bytes = compiled.Value.Compilation.Emit(stream, options: ReferenceAssemblyOnly).Success ? stream.ToArray() : [];
        file.Write(bytes);
        return bytes;
    }
}
