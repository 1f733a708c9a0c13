using System.Text.Json;
using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <param name="Configuration">Empty where no solution chooses it, and then so is the platform.</param>
/// <param name="IsWanted">False for a project that the solution's configuration or a filter does not build.</param>
internal sealed record RootProject(string File, string Configuration = "", string Platform = "", bool IsWanted = true)
{
    public string Framework { get; init; } = "";
}

/// <summary>The projects that a target names.</summary>
/// <param name="Solution">Null where there is none.</param>
internal sealed record RootProjects(string? Solution, List<RootProject> All)
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>A solution's other kinds of project matter only where a C# project refers to them.</summary>
    public IEnumerable<RootProject> Wanted =>
        All.Where(project => project.IsWanted && (Solution is null || project.File.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)));

    public static async Task<RootProjects> Of(BuildRequest request, CancellationToken cancellation)
    {
        if (request.Target.Files is not [var file] || !BuildTarget.IsSolution(file))
        {
            return new(null, [.. request.Target.Files.Select(project => new RootProject(project))]);
        }

        try
        {
            var (solution, filter) = file.EndsWith(".slnf", StringComparison.OrdinalIgnoreCase) ? ReadFilter(file) : (file, null);
            var serializer = SolutionSerializers.GetSerializerByMoniker(solution) ?? throw new InvalidDataException("It names no solution.");
            var model = await serializer.OpenAsync(solution, cancellation);
            var configuration = Choose(request, "Configuration", model.BuildTypes, "Debug", "Release");
            var platform = Choose(request, "Platform", model.Platforms, "Mixed Platforms", "Any CPU");
            return new(solution, [.. model.SolutionProjects.Select(project =>
            {
                var path = Beside(solution, project.FilePath);
                var (ownConfiguration, ownPlatform, isBuilt, _) = project.GetProjectConfiguration(configuration, platform);
                var isWanted = isBuilt && filter?.Contains(path) != false;
                return new RootProject(
                    path, ownConfiguration ?? configuration, (ownPlatform ?? platform).Replace("Any CPU", "AnyCPU"), isWanted);
            })]);
        }
        catch (Exception exception) when (exception is SolutionException or XmlException or JsonException or InvalidDataException
            or KeyNotFoundException or InvalidOperationException or ArgumentException)
        {
            throw new ToolException(
                $"{Prose.Quote(Paths.ForDisplay(file))} cannot be read: {Prose.Sentence(exception.Message)}Mend it, or name a project.");
        }
    }

    private static (string Solution, HashSet<string>? Projects) ReadFilter(string file)
    {
        using var json = JsonDocument.Parse(File.ReadAllText(file), Lenient);
        var filter = json.RootElement.GetProperty("solution");
        var solution = Beside(file, filter.GetProperty("path").ToString());
        var projects = filter.GetProperty("projects").EnumerateArray().Select(project => Beside(solution, project.ToString()));
        return (solution, projects.ToHashSet(StringComparer.OrdinalIgnoreCase));
    }

    private static string Beside(string file, string relative) => Path.GetFullPath(relative.Replace('\\', '/'), Path.GetDirectoryName(file)!);

    /// <param name="usual">In MSBuild's order of preference. A solution that declares none has these.</param>
    private static string Choose(BuildRequest request, string property, IReadOnlyList<string> declared, params string[] usual)
    {
        var offered = declared.Count > 0 ? declared : usual.Where(name => name != "Mixed Platforms").ToList();
        if (request.ValueOf(property) is not { Length: > 0 } asked)
        {
            return usual.FirstOrDefault(offered.Contains) ?? offered[0];
        }

        return offered.FirstOrDefault(name => name.Replace(" ", "").Equals(asked.Replace(" ", ""), StringComparison.OrdinalIgnoreCase))
            ?? throw new ToolException($"The solution has no {property} {Prose.Quote(asked)}. Choose from {string.Join(", ", offered)}.");
    }
}
