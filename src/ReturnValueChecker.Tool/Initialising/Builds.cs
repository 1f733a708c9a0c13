using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>The ordinary restores and builds of a migration, as its user will run them afterwards.</summary>
internal sealed class Builds(Scope scope, CancellationToken cancellation)
{
    private const int MostLinesShown = 20;

    private static readonly string[] Usual = ["Debug", "Release"];

    /// <summary>Debug and Release, unless the projects agree on other names instead.</summary>
    public IReadOnlyList<string> Configurations { get; } = ConfigurationsOf(scope);

    /// <summary>Has the rollback remember what restores and builds write outside the folders of a configuration.</summary>
    public void Guard(Rollback rollback)
    {
        foreach (var project in scope.Projects)
        {
            var restoreFolder = project.PathIn(Property.RestoreFolder) ?? Path.Combine(project.Folder, "obj");
            var name = Path.GetFileName(project.File);
            string[] restored =
                ["project.assets.json", "project.nuget.cache", $"{name}.nuget.dgspec.json", $"{name}.nuget.g.props", $"{name}.nuget.g.targets"];
            foreach (var file in restored.Select(file => Path.Combine(restoreFolder, file)).Concat(project.LockFiles).Append(project.Baseline))
            {
                rollback.Remember(file);
            }

            rollback.RememberFolder(project.PathIn(Property.OutputFolder) ?? restoreFolder);
        }
    }

    /// <summary>Brings lock files up to date, also where the repository restores in locked mode.</summary>
    public Task Restore() => Run("cannot be restored with the package", "restore", "-property:RestoreLockedMode=false");

    public Task RecordBaselines(string configuration) =>
        Run($"does not build in {configuration}", "build", "--configuration", configuration, "-property:ReturnValueCheckerUpdateBaseline=true");

    public Task PassGate(string configuration) => Run($"does not pass the gate in {configuration}", "build", "--configuration", configuration);

    private static List<string> ConfigurationsOf(Scope scope)
    {
        var common = scope.Checked
            .Select(project => project[Property.Configurations].Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .Where(names => names.Length > 0)
            .DefaultIfEmpty(Usual)
            .Aggregate((some, others) => [.. some.Intersect(others, StringComparer.OrdinalIgnoreCase)]);
        var usual = Usual.Intersect(common, StringComparer.OrdinalIgnoreCase).ToList();
        return usual.Count > 0 ? usual : [.. common.DefaultIfEmpty(Usual[0])];
    }

    private async Task Run(string failure, string verb, params string[] options)
    {
        foreach (var file in scope.Target.Files)
        {
            var result = await Dotnet.Run([verb, file, .. options], Path.GetDirectoryName(file)!, null, cancellation);
            if (result.ExitCode != 0)
            {
                var errors = result.Lines.Select(BuildMessage.Parse)
                    .Where(message => message?.IsError == true)
                    .Select(error => $"{error}")
                    .Distinct()
                    .ToList();
                throw new ToolException(
                    $"{Prose.Quote(Paths.ForDisplay(file))} {failure}. Mend the errors above, or name a solution filter without those projects.",
                    errors.Count > 0 ? errors.Take(MostLinesShown) : result.Lines.TakeLast(MostLinesShown));
            }
        }
    }
}
