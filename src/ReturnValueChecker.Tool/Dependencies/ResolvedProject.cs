using NuGet.Frameworks;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Feeds;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Dependencies;

/// <param name="IsTransitive">A package that the project does not name itself.</param>
internal sealed record UsedDependency(string Name, string Version, DependencyKind Kind, bool IsTransitive, DependencyStatus Status);

/// <summary>One project in one framework, with the status that the build gives each of its dependencies.</summary>
/// <param name="Frameworks">The project's framework, then those that it falls back to.</param>
internal sealed record ResolvedProject(
    string Name,
    string Framework,
    IReadOnlyList<NuGetFramework> Frameworks,
    RestoreSettings Restore,
    IReadOnlyList<UsedDependency> Dependencies)
{
    /// <param name="moreSources">Feeds that restore may also use, if the configured ones do not do.</param>
    public static async Task<List<ResolvedProject>> Resolve(
        BuildRequest request, IReadOnlyList<string> moreSources, Action<string> progress, CancellationToken cancellation)
    {
        // Without the bundled SDK: a project is approved only if its ordinary build stamps it.
        using (var code = await LoadedSolution.Load(request with { StopsAtReferences = true }, progress, cancellation))
        {
            if (code.Plan.Gaps.Count == 0)
            {
                var builtIn = BundledSdk.ReadModels();
                return code.Projects.Count > 0
                    ? [.. code.Projects.Select(project => From(project.Call, builtIn))]
                    : throw new ToolException(
                        $"{Prose.Quote(request.Target.Name)} holds no C# project. Name a C# project, or a solution that builds one.");
            }

            if (moreSources.Count == 0)
            {
                throw new ToolException(
                    $"{Prose.Quote(request.Target.Name)} does not build, so there is no result. Mend the errors above.",
                    code.Plan.Gaps.SelectMany(gap => gap.Lines).Distinct());
            }
        }

        return await Resolve(request.With("_RvcMoreSources", string.Join(';', moreSources)), [], progress, cancellation);
    }

    private static ResolvedProject From(CompilerCall call, List<Model> builtIn)
    {
        var restore = RestoreSettings.Read(call["assets"]);
        var dependencies = Dependency.Group(call.All("reference").Select(ToReference));
        var own = call.All("model").Distinct()
            .Select(file => ModelJson.Read(file, restore.PackageFolders.Any(folder => Paths.Within(folder, file) is not null) ? ModelOrigin.Package : ModelOrigin.Project));
        var applied = new ModelSelection(dependencies, new RestoredPackages(call["assets"], call["framework"], call["moniker"]).Find)
            .Select(builtIn.Concat(own), []);
        return new(
            Path.GetFileNameWithoutExtension(call["project"]),
            call["framework"],
            [NuGetFramework.ParseComponents(call["moniker"], call["platform"]), .. call.All("fallback").Select(NuGetFramework.Parse)],
            restore,
            [.. dependencies.Where(dependency => dependency.Kind != DependencyKind.Framework).Select(Describe)]);

        UsedDependency Describe(Dependency dependency) => new(
            dependency.Name,
            dependency.Version,
            dependency.Kind,
            dependency.Kind == DependencyKind.Package && !call.All("direct").Contains(dependency.Name, StringComparer.OrdinalIgnoreCase),
            dependency.Status(applied));
    }

    private static Reference ToReference(string line)
    {
        var metadata = CompilerCall.Parse(line.Split('\t'));
        return ReferenceItems.ToReference(metadata["FullPath"], name => metadata[name]);
    }
}
