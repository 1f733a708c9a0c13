using System.Text.Json.Nodes;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Asks MSBuild about projects. It restores nothing, and writes only to a temporary folder.</summary>
internal sealed class ProjectReader(CancellationToken cancellation) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("rvc-init-");

    /// <summary>The projects of these solutions and project files, and all that they reference.</summary>
    public async Task<List<ProjectState>> Read(IEnumerable<string> files)
    {
        var specifications = new Dictionary<string, JsonNode>();
        foreach (var file in files.Where(file => !specifications.ContainsKey(file)))
        {
            var graph =
                await Ask(file, output => ["-target:GenerateRestoreGraphFile", $"-property:RestoreGraphOutputPath={Injection.Escape(output)}"]);
            foreach (var (project, specification) in graph["projects"]?.AsObject() ?? [])
            {
                specifications[project] = specification!;
            }
        }

        var projects = new List<ProjectState>();
        await Parallel.ForEachAsync(specifications, cancellation, async (pair, _) =>
        {
            var project = WithRestore(await Evaluate(pair.Key), pair.Value);
            lock (projects)
            {
                projects.Add(project);
            }
        });
        return [.. projects.OrderBy(project => project.File, StringComparer.Ordinal)];
    }

    /// <summary>One project, with nothing on its restore. What an earlier restore left in obj/ is not imported.</summary>
    public async Task<ProjectState> Evaluate(string file)
    {
        var answer = await Ask(file, output =>
        [
            $"-getProperty:{string.Join(',', Property.All)}", "-getItem:Compile", $"-getResultOutputFile:{output}",
            "-property:ExcludeRestorePackageImports=true",
        ]);
        return new(
            file,
            answer["Properties"]!.AsObject().ToDictionary(property => property.Key, property => $"{property.Value}"),
            [.. answer["Items"]!["Compile"]!.AsArray().Select(item => $"{item!["FullPath"]}")]);
    }

    public void Dispose() => _ = Folders.TryDelete(scratch.FullName);

    private static ProjectState WithRestore(ProjectState project, JsonNode specification)
    {
        var restore = specification["restore"]!;
        var frameworks = (specification["frameworks"]?.AsObject() ?? []).Select(framework => framework.Value!).ToList();
        return project with
        {
            Restore = new(
                [.. (restore["configFilePaths"]?.AsArray() ?? []).Select(file => $"{file}")],
                [.. Names(restore["sources"])],
                restore["packagesPath"] is { } folder ? [$"{folder}"] : []),
            TakesPackageReferences = $"{restore["projectStyle"]}" == "PackageReference",
            ManagesVersionsCentrally = restore["centralPackageVersionsManagementEnabled"]?.GetValue<bool>() == true,
            HasCentralVersion = IsListedUnder("centralPackageVersions"),
            ReferencesPackage = IsListedUnder("dependencies"),
        };

        bool IsListedUnder(string key) =>
            frameworks.Exists(framework => Names(framework[key]).Contains(BundledPackage.Id, StringComparer.OrdinalIgnoreCase));

        static IEnumerable<string> Names(JsonNode? entries) => (entries?.AsObject() ?? []).Select(entry => entry.Key);
    }

    private async Task<JsonNode> Ask(string file, Func<string, string[]> question)
    {
        var output = Path.Combine(scratch.FullName, Path.GetRandomFileName());
        var result =
            await Dotnet.Run(["msbuild", file, "-verbosity:quiet", .. question(output)], Path.GetDirectoryName(file)!, null, cancellation);
        return result.ExitCode != 0
            ? throw new ToolException($"{Prose.Quote(Paths.ForDisplay(file))} cannot be loaded. Mend the errors above.", result.Lines)
            : File.Exists(output) ? JsonNode.Parse(await File.ReadAllTextAsync(output, cancellation))! : new JsonObject();
    }
}
