using NuGet.Frameworks;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Dependencies;

/// <param name="IsTransitive">A package that the project does not name itself.</param>
internal sealed record UsedDependency(string Name, string Version, DependencyKind Kind, bool IsTransitive, DependencyStatus Status);

/// <summary>One project in one framework, with the status that the build gives each of its dependencies.</summary>
/// <param name="Frameworks">The project's framework, then those that it falls back to.</param>
internal sealed record ResolvedProject(string Name, string Framework, IReadOnlyList<NuGetFramework> Frameworks, RestoreSettings Restore, IReadOnlyList<UsedDependency> Dependencies)
{
    public static async Task<List<ResolvedProject>> Resolve(
        BuildTarget target, IReadOnlyList<string> arguments, IReadOnlyList<string> moreSources, Terminal terminal, CancellationToken cancellation)
    {
        // Without the bundled SDK: a project is approved only if its ordinary build stamps it.
        using var build = new IsolatedBuild(new(), terminal);
        build.Import(ImportPoint.Props, "Dependencies.props");
        build.Set("RunAnalyzers", "false");
        build.Set("ReturnValueCheckerTreatAsErrors", "false");
        _ = await terminal.Progress($"Resolving {target.Name}", async progress =>
        {
            string[] listing = [.. arguments, "-target:_RvcListDependencies"];
            try
            {
                return await build.Run(target, listing, progress, cancellation);
            }
            catch (ToolException failure) when (failure.Details.Any(error => error.Contains(": error NU1", StringComparison.Ordinal)))
            {
                // Only now, since these settings make the next ordinary restore do its work again.
                progress("Restoring from the feeds that answer");
                build.Set("RestoreIgnoreFailedSources", "true");
                build.Set("NuGetAudit", "false");
                build.Set("TreatWarningsAsErrors", "false");
                build.Set("_RvcMoreSources", string.Join(';', moreSources));
                return await build.Run(target, listing, progress, cancellation);
            }
        });

        var builtIn = ModelJson.ReadBuiltIn(BundledSdk.Models);
        var projects = build.Journal(".references").DistinctBy(entry => (entry["project"], entry["framework"])).Select(entry => From(entry, builtIn)).ToList();
        return projects.Count > 0 ? projects : throw new ToolException($"{Prose.Quote(target.Name)} holds no C# project. Name a C# project, or a solution that builds one.");
    }

    private static ResolvedProject From(JournalEntry entry, List<Model> builtIn)
    {
        var restore = RestoreSettings.Read(entry["assets"]);
        var dependencies = Dependency.Group(entry.All("reference").Select(ToReference));
        var own = entry.All("model").Distinct()
            .Select(file => ModelJson.Read(file, restore.PackageFolders.Any(folder => Paths.Within(folder, file) is not null) ? ModelOrigin.Package : ModelOrigin.Project));
        var applied = new ModelSelection(dependencies, new RestoredPackages(entry["assets"], entry["framework"], entry["moniker"]).Find).Select(builtIn.Concat(own), []);
        return new(
            Path.GetFileNameWithoutExtension(entry["project"]),
            entry["framework"],
            [NuGetFramework.ParseComponents(entry["moniker"], entry["platform"]), .. entry.All("fallback").Select(NuGetFramework.Parse)],
            restore,
            [.. dependencies.Where(dependency => dependency.Kind != DependencyKind.Framework).Select(Describe)]);

        UsedDependency Describe(Dependency dependency) => new(
            dependency.Name,
            dependency.Version,
            dependency.Kind,
            dependency.Kind == DependencyKind.Package && !entry.All("direct").Contains(dependency.Name, StringComparer.OrdinalIgnoreCase),
            dependency.Status(applied));
    }

    private static Reference ToReference(string line)
    {
        var metadata = JournalEntry.Parse(line.Split('\t'));
        return ReferenceItems.ToReference(metadata["FullPath"].First(), name => metadata[name].FirstOrDefault() ?? "");
    }
}
