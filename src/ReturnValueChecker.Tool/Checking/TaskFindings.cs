using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>What the package's task said of a project's models and dependencies.</summary>
internal static class TaskFindings
{
    /// <param name="imageOf">Gives a project's reference assembly.</param>
    public static IEnumerable<Finding> Of(LoadedProject project, Func<LoadedProject, byte[]> imageOf)
    {
        var call = project.Call;
        var said = project.Solution.Plan.Findings
            .Where(message => message.Concerns(call))
            .Select(message => At(project, message.Code, message.Text, message.Origin, message.Line))
            .ToList();

        // The task takes a project that has no assembly on disk for one that is not approved, so those are asked about again.
        var doubted = project.Dependencies.Where(other => said.Exists(finding => IsUnapproved(finding, other))).ToList();
        return said.Where(finding => !doubted.Exists(other => IsUnapproved(finding, other)))
            .Concat(doubted.SelectMany(other => AskAgain(project, other, imageOf(other))));
    }

    private static string NameOf(LoadedProject project) => Path.GetFileNameWithoutExtension(project.Call.Output);

    private static bool IsUnapproved(Finding finding, LoadedProject other) =>
        finding.Rule == Codes.UnapprovedDependency
        && finding.Message.Contains($"{new Dependency(DependencyKind.Project, NameOf(other), "", [])}", StringComparison.Ordinal);

    private static List<Finding> AskAgain(LoadedProject project, LoadedProject other, byte[] image)
    {
        var file = Path.Combine(project.Solution.Folders.Journal.Folder, Path.GetFileName(other.Call.Output));
        File.WriteAllBytes(file, image);
        var policies = project.Call.All("approve");
        var problems = DependencyChecks.Check([new(DependencyKind.Project, NameOf(other), "", [file])], policies, project.ReadFacts().Models);
        return [.. problems.Select(problem => At(project, problem.Code, problem.Message, "", 0))];
    }

    private static Finding At(LoadedProject project, string code, string text, string origin, int line)
    {
        var file = Path.IsPathRooted(origin) ? origin : project.Call.Project;
        return new(code, text, new(file, line, Math.Sign(line), line, Math.Sign(line)), project.Call.Project);
    }
}
