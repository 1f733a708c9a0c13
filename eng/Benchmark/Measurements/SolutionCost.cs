using ReturnValueChecker.Benchmark.Generating;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>The wall time of <c>dotnet build</c> on two copies of a solution, one of which has the package.</summary>
internal static class SolutionTime
{
    private const int ProjectCount = 20, LinesPerProject = 5_500, WarmUps = 2;

    // A build with nothing to do is short, so noise needs more runs to cancel out.
    private const int IdleRunsPerRun = 3;

    public static Table Measure(Bench bench)
    {
        var (without, with) = (Write(bench, "Without", hasPackage: false), Write(bench, "With", hasPackage: true));
        var table = new Table($"A solution of {ProjectCount} projects of {LinesPerProject:N0} lines", "Build", "Without", "With", "Median ratio of a pair", "Range of the ratios");
        Compare("Rebuild", bench.Runs, "--no-incremental");
        Compare("Nothing to do", bench.Runs * IdleRunsPerRun);
        return table;

        void Compare(string name, int runs, params string[] options)
        {
            var pairs = Bench.Pairs(WarmUps + runs, () => Build(without), () => Build(with))[WarmUps..];
            var ratios = pairs.ConvertAll(pair => pair.With / pair.Without);
            table.Add(
                name,
                $"{Table.Median(pairs, pair => pair.Without):F2} s",
                $"{Table.Median(pairs, pair => pair.With):F2} s",
                $"{Table.Median(ratios, ratio => ratio):F3}",
                $"{ratios.Min():F2} to {ratios.Max():F2}");

            double Build(string folder) => Dotnet.Run(folder, ["build", "-v:q", .. options]).Seconds;
        }
    }

    private static string Write(Bench bench, string folder, bool hasPackage)
    {
        // A tree: each project references one earlier project, and through it several.
        var projects = Enumerable.Range(0, ProjectCount).Select(index => Projects.Write(
            bench,
            $"{folder}/P{index}",
            new(LinesPerProject) { HasPackage = hasPackage, Items = index == 0 ? "" : $"""<ProjectReference Include="../P{(index - 1) / 3}/P{(index - 1) / 3}.csproj" />""" }));
        return Path.GetDirectoryName(bench.Write($"{folder}/All.slnx", $"<Solution>{string.Concat(projects.Select(path => $"""<Project Path="{path}" />"""))}</Solution>"))!;
    }
}
