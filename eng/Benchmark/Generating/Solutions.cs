namespace ReturnValueChecker.Benchmark.Generating;

/// <summary>Writes the generated solution.</summary>
internal static class Solutions
{
    private const int ProjectCount = 10, LinesPerProject = 5_500;

    public static string Description { get; } = $"{ProjectCount} projects of {LinesPerProject:N0} lines";

    /// <summary>Returns its folder. A solution that an earlier part wrote stays as it is, and so stays built.</summary>
    public static string Write(Bench bench, bool hasPackage)
    {
        var name = hasPackage ? "With" : "Without";
        var folder = Path.Combine(bench.Folder, name);
        if (!Directory.Exists(folder))
        {
            var shape = new Shape(LinesPerProject) { HasPackage = hasPackage };
            var projects = Enumerable.Range(0, ProjectCount)
                .Select(index => Projects.Write(bench, $"{name}/P{index}", shape with { Items = ReferenceOf(index) }))
                .Select(path => $"""<Project Path="{path}" />""");
            _ = bench.Write($"{name}/All.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
        }

        return folder;
    }

    // A tree: each project references one earlier project, and through it several.
    private static string ReferenceOf(int index) =>
        index == 0 ? "" : $"""<ProjectReference Include="../P{(index - 1) / 3}/P{(index - 1) / 3}.csproj" />""";
}
