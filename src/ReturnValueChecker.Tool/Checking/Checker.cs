using System.Collections.Concurrent;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Checks every project that can be checked, and says what could not be.</summary>
internal sealed class Checker(LoadedSolution solution, bool isDeep)
{
    // The analysis of one project is parallel already. Another fills the gaps, and more would only take memory.
    private static readonly int ProjectsAtOnce = Math.Clamp(Environment.ProcessorCount, 2, 4);

    private readonly ConcurrentDictionary<LoadedProject, Lazy<ProjectCheck>> checks = new();
    private readonly ConcurrentDictionary<LoadedProject, ProjectResult> results = new();
    private readonly DeepCheck? deep = isDeep ? new(solution) : null;

    /// <exception cref="ToolException">There is nothing to check.</exception>
    public async Task<CheckResult> Check(BuildTarget target, Action<string> progress, CancellationToken cancellation)
    {
        var enabled = solution.Projects.Where(project => project.Call.Mode != Mode.Disable).ToList();
        if (enabled.Count == 0 && solution.Plan.Gaps.Count == 0)
        {
            throw new ToolException(solution.Projects.Count == 0
                ? $"{Prose.Quote(target.Name)} compiles no C# project, so nothing was checked. Name a C# project, or a solution that builds one."
                : $"Every C# project in {Prose.Quote(target.Name)} is in disable mode, so nothing was checked. Add '--mode check' to check them anyway.");
        }

        // A project waits for those that it refers to, and holds a thread meanwhile. The pool is slow to replace it.
        ThreadPool.GetMinThreads(out _, out var portThreads);
        _ = ThreadPool.SetMinThreads(Environment.ProcessorCount + ProjectsAtOnce, portThreads);

        // The compiler cannot be stopped at every point, and the process need not wait for it.
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = ProjectsAtOnce, CancellationToken = cancellation };
        await Parallel.ForEachAsync(
            enabled.OrderBy(project => project.Dependencies.Count()),
            parallel,
            async (project, stop) => results[project] = await CheckOf(project).Result(progress, stop)).WaitAsync(cancellation);

        var coverage = new Coverage(solution, results);
        var projects = solution.Projects.Where(project => results.GetValueOrDefault(project)?.IsChecked != false)
            .Select(project => new CheckedProject(project.Call.Project, project.Call.Mode));
        var findings = enabled.OrderBy(project => project.Call.Framework, StringComparer.Ordinal)
            .SelectMany(project => FindingsOf(project, coverage));
        return CheckResult.Create(target.Name, target.Root, projects, findings, Counts()) with
        {
            Omissions = coverage.Omissions(),
            Accepted = results.Values.SelectMany(result => result.Accepted).Distinct().Count(),
            Notes =
                [.. solution.Plan.Notes.Concat(results.Values.SelectMany(result => result.Notes).Order(StringComparer.Ordinal)).Distinct()],
        };
    }

    // A project's frameworks share most of their calls, so the one with the most stands for the project.
    private Dictionary<string, CallCount> Counts() => results
        .SelectMany(result => result.Value.Counts.Select(callee => (result.Key.Call.Project, Id: callee.Key, Count: callee.Value)))
        .GroupBy(row => (row.Project, row.Id), (_, frameworks) => frameworks.MaxBy(row => (row.Count.Calls, row.Count.Drops)))
        .GroupBy(row => row.Id, row => row.Count)
        .ToDictionary(
            same => same.Key, same => same.First() with { Calls = same.Sum(count => count.Calls), Drops = same.Sum(count => count.Drops) });

    private ProjectCheck CheckOf(LoadedProject project) => checks.GetOrAdd(project, _ => new(() => new(project, CheckOf, deep))).Value;

    // What is missing from a project makes its models, its baseline and its dependencies look wrong.
    private IEnumerable<Finding> FindingsOf(LoadedProject project, Coverage coverage) => coverage.IsWhole(project)
        ? results[project].Findings.Concat(TaskFindings.Of(project, other => CheckOf(other).Image))
        : results[project].Findings.Where(finding => !finding.Rule.StartsWith("RVC1", StringComparison.Ordinal));
}
