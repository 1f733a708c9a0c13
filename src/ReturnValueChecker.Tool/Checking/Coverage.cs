using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Which projects were checked whole, and the first cause for each that was not.</summary>
internal sealed class Coverage(LoadedSolution solution, IReadOnlyDictionary<LoadedProject, ProjectResult> results)
{
    public bool IsWhole(LoadedProject project) => project.Dependencies.Append(project).All(IsWholeItself);

    /// <summary>Projects that share a cause are named together.</summary>
    public List<Omission> Omissions()
    {
        var gaps = solution.Plan.Gaps.Concat(results.Keys.Select(CompilersGap).OfType<Gap>())
            .OrderBy(gap => gap.Project, StringComparer.Ordinal)
            .ThenBy(gap => gap.Framework, StringComparer.Ordinal);
        return
        [
            .. gaps.GroupBy(gap => (IsPartlyChecked: WasChecked(gap), Reason: gap.Packages.Count > 0 ? null : gap.Reason))
                .Select(same => new Omission(
                    [.. same.Select(NameOf).Distinct()],
                    same.Key.IsPartlyChecked,
                    same.Key.Reason ?? Obstacles.CannotGet(same.SelectMany(gap => gap.Packages)),
                    [.. same.SelectMany(gap => gap.Errors).Select(FromCurrentFolder).Distinct().Take(Gap.MostErrors)]))
                .OrderBy(omission => omission.IsPartlyChecked),
        ];
    }

    private static string FromCurrentFolder(string error) =>
        error.StartsWith(Environment.CurrentDirectory + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            ? error[(Environment.CurrentDirectory.Length + 1)..]
            : error;

    private bool IsWholeItself(LoadedProject project) =>
        results.GetValueOrDefault(project)?.IsWhole != false && !solution.Plan.Gaps.Exists(gap => gap.Covers(project.Call));

    private bool WasChecked(Gap gap) => results.Any(result => gap.Covers(result.Key.Call) && result.Value.IsChecked);

    // Errors that follow from a known cause would only bury it.
    private Gap? CompilersGap(LoadedProject project)
    {
        var (result, call) = (results[project], project.Call);
        if (result.IsWhole || solution.Plan.Gaps.Exists(gap => gap.Covers(call)))
        {
            return null;
        }

        var framework = solution.Projects.Where(other => other.Call.Project == call.Project).Any(IsWholeItself) ? call.Framework : "";
        return result.Faults is [var fault, ..]
            ? new(call.Project, framework, fault, result.IsChecked ? [] : result.Errors)
            : new(call.Project, framework, Obstacles.DoesNotBuild, result.Errors);
    }

    private static string NameOf(Gap gap) =>
        Path.GetFileNameWithoutExtension(gap.Project) + (gap.Framework.Length > 0 ? $" ({gap.Framework})" : "");
}
