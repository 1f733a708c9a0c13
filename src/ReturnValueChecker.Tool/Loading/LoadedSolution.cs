using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>
/// The code that a request names, as the compiler would get it. Every command loads code through here.
/// Nothing is parsed or compiled until it is asked for. The files that MSBuild generated last until this is disposed.
/// </summary>
internal sealed class LoadedSolution : IDisposable
{
    private readonly ConcurrentDictionary<string, Lazy<PortableExecutableReference>> assemblies = new();
    private readonly Dictionary<string, LoadedProject> byOutput = [];
    private readonly Lazy<HashSet<(LoadedProject From, LoadedProject To)>> cycles;

    public LoadedSolution(BuildPlan plan, WorkFolders folders)
    {
        (Plan, Folders) = (plan, folders);
        Generators = new(folders.Holds);
        Projects = [.. plan.Calls.DistinctBy(call => call.Output).Select(call => byOutput[call.Output] = new(call, this))];
        cycles = new(FindCycles);
        var inFullMode = plan.Calls.Where(call => call.Mode == Mode.Full).Select(call => Path.GetFileNameWithoutExtension(call.Output));
        FullModeAssemblies = new SortedSet<string>(inFullMode, StringComparer.Ordinal);
    }

    public BuildPlan Plan { get; }

    /// <summary>One for each project and framework that reached the compiler, those that are only referred to included.</summary>
    public IReadOnlyList<LoadedProject> Projects { get; }

    /// <summary>The names of the assemblies whose projects are in full mode.</summary>
    public IReadOnlySet<string> FullModeAssemblies { get; }

    public WorkFolders Folders { get; }

    public FileContents Files { get; } = new();

    public GeneratorLoader Generators { get; }

    /// <param name="beforeMSBuild">Called if the cache has no answer, so that there will be a wait.</param>
    public static async Task<LoadedSolution> Load(
        BuildRequest request, Action<string> progress, CancellationToken cancellation, Action? beforeMSBuild = null)
    {
        request = ResponseFile.Apply(request);
        var folders = new WorkFolders(request, CacheEntry.Root);
        try
        {
            return new(await Planner.Plan(request, folders, progress, beforeMSBuild, cancellation), folders);
        }
        catch
        {
            folders.Dispose();
            throw;
        }
    }

    /// <summary>
    /// The project whose assembly a reference stands for; null for any other assembly, and for one that would close a cycle.
    /// </summary>
    public LoadedProject? ProjectOf(string assembly, LoadedProject referrer) =>
        byOutput.GetValueOrDefault(assembly) is { } project && !cycles.Value.Contains((referrer, project)) ? project : null;

    /// <summary>Shared, so that the projects share the symbols of the framework and of their packages.</summary>
    public PortableExecutableReference Assembly(string path) =>
        assemblies.GetOrAdd(path, _ => new(() => MetadataReference.CreateFromFile(path))).Value;

    public void Dispose() => Folders.Dispose();

    private HashSet<(LoadedProject From, LoadedProject To)> FindCycles()
    {
        var closing = new HashSet<(LoadedProject, LoadedProject)>();
        var isFinished = new Dictionary<LoadedProject, bool>();
        foreach (var project in Projects)
        {
            Visit(project);
        }

        return closing;

        void Visit(LoadedProject project)
        {
            if (!isFinished.TryAdd(project, false))
            {
                return;
            }

            foreach (var other in project.ReferencePaths.Select(byOutput.GetValueOrDefault).OfType<LoadedProject>())
            {
                Visit(other);
                if (!isFinished[other])
                {
                    _ = closing.Add((project, other));
                }
            }

            isFinished[project] = true;
        }
    }
}
