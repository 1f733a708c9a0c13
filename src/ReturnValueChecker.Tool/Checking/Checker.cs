using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Builds with the analyzer recording its findings, and collects them.</summary>
internal static class Checker
{
    /// <param name="mode">Null leaves each project in its own.</param>
    /// <param name="arguments">For <c>dotnet build</c>.</param>
    /// <exception cref="ToolException">Something that should have been checked was not.</exception>
    public static async Task<CheckResult> Check(BuildTarget target, Mode? mode, IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        using var build = new IsolatedBuild(Injection.OfBundledSdk(), terminal);
        build.Import(ImportPoint.AfterCSharpTargets, "Check.targets");
        build.Set("_ReturnValueRecordFindings", "true");
        build.Set("EnableNETAnalyzers", "false");
        build.Set("EnforceCodeStyleInBuild", "false");
        if (mode is { } chosen)
        {
            build.Set("ReturnValueChecker", chosen.Name());
        }

        var warnings = await terminal.Progress($"Checking {target.Name}", progress => build.Run(target, arguments, progress, cancellation));
        if (warnings.FindAll(warning => warning.Code == Codes.AnalyzerCannotRun) is [_, ..] obstacles)
        {
            throw new ToolException("The analyzer cannot run, so there is no result.", obstacles.Select(obstacle => obstacle.ToString()).Distinct());
        }

        // A project that only runs build steps, as with Microsoft.Build.NoTargets, has neither a log nor an assembly.
        var compilations = build.Journal(".compilation").ConvertAll(Compilation.From).FindAll(compilation => File.Exists(compilation.Log) || File.Exists(compilation.Assembly));
        var enabled = compilations.FindAll(compilation => compilation.Mode != Mode.Disable);
        if (enabled.Count == 0)
        {
            throw new ToolException(compilations.Count == 0
                ? $"{Prose.Quote(target.Name)} compiles no C# project, so nothing was checked. Name a C# project, or a solution that builds one."
                : $"Every C# project in {Prose.Quote(target.Name)} is in disable mode, so nothing was checked. Add '--mode check' to check them anyway.");
        }

        var findings = enabled.GroupBy(compilation => (compilation.Project, compilation.Framework)).OrderBy(same => same.Key.Framework, StringComparer.Ordinal)
            .SelectMany(FindingsOf)
            .Concat(warnings.Where(warning => warning.Code.StartsWith("RVC1", StringComparison.Ordinal)).Select(ToFinding));
        return CheckResult.Create(
            target.Name,
            target.Root,
            compilations.Select(compilation => new CheckedProject(compilation.Project, compilation.Mode)),
            findings.Select(finding => finding with { Place = finding.Place with { File = build.WithoutScratch(finding.Place.File) } }));
    }

    // A project that is asked for twice compiles once, and has no log for the second time.
    private static IEnumerable<Finding> FindingsOf(IEnumerable<Compilation> same) =>
        same.Where(compilation => compilation.HasFacts && File.Exists(compilation.Log)).ToList() is [_, ..] logged
            ? logged.SelectMany(compilation => CompilerLog.Read(compilation.Log, compilation.Project))
            : throw CompilerLog.DidNotRun(same.First().Project);

    private static Finding ToFinding(BuildMessage warning)
    {
        var project = warning.Project.Length > 0 ? warning.Project : warning.Origin;
        var file = Path.IsPathRooted(warning.Origin) ? warning.Origin : project;
        return new(warning.Code, warning.Text, new(file, warning.Line, Math.Sign(warning.Line), warning.Line, Math.Sign(warning.Line)), project);
    }

    private sealed record Compilation(string Project, string Framework, Mode Mode, bool HasFacts, string Assembly, string Log)
    {
        public static Compilation From(JournalEntry entry) =>
            new(entry["project"], entry["framework"], Modes.Parse(entry["mode"]) ?? Mode.Check, entry["facts"].Length > 0, entry["assembly"], entry["log"]);
    }
}
