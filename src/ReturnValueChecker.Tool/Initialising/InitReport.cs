using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tool.Annotating;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Says what <c>rvc init</c> did, or would do.</summary>
internal sealed class InitReport(Terminal terminal)
{
    private const int MostNamed = 5;

    public void WriteWarnings(Scope scope, SetupPlan plan)
    {
        plan.Warnings.ForEach(warning => terminal.Warning(warning));
        var unfit = scope.Projects.Where(project => project.IsCSharp).Except(scope.Checked).ToList();
        foreach (var project in unfit)
        {
            var reason = project.TakesPackageReferences ? "it belongs to another repository" : "it does not use PackageReference";
            terminal.Warning($"{Paths.ForDisplay(project.File)} is left as it is: {reason}.");
        }

        var unnamed = scope.OnDisk.Except(scope.Projects.Select(project => project.File))
            .Where(file => file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) && Paths.Within(scope.Target.Folder, file) is not null)
            .ToList();
        if (unnamed.Count > 0 && plan.Changes.Count > 0)
        {
            var names = Prose.List([.. unnamed.Select(Paths.ForDisplay)], MostNamed);
            terminal.Warning($"Not part of {scope.Target.Name}, and left as they are: {names}. Name one to 'rvc init' to add it.");
        }
    }

    public void WriteNothingToDo() => terminal.Line("Nothing to change: the package, the mode and the gate are in place.", Styles.Strong);

    public void WritePreview(SetupPlan plan, Annotation annotation)
    {
        foreach (var (path, file) in plan.Edited)
        {
            AnnotationReport.WriteDiff(path, File.Exists(path) ? XmlFile.Read(path).Text : "", file.Text, terminal);
        }

        AnnotationReport.WriteDiff(annotation, terminal);
        AnnotationReport.WriteFindings(annotation, isDryRun: true, terminal);
        WriteChanges("Would change", plan.Changes);
        terminal.Line($"Would also write {AnnotationReport.Work(annotation)}, and accept the findings that are left in baselines.");
        terminal.Line("Nothing was changed.", Styles.Strong);
    }

    public void WriteResult(Scope scope, SetupPlan plan, Annotation annotation, Func<string, bool> hasChanged, IEnumerable<string> configurations)
    {
        var lockFiles = scope.Projects.SelectMany(project => project.LockFiles).Distinct().Where(hasChanged).Select(file => (file, "The package"));
        var baselines = scope.Projects.Select(project => project.Baseline).Distinct().Where(hasChanged).Select(file => (file, Accepted(file)));
        AnnotationReport.WriteFindings(annotation, isDryRun: false, terminal);
        WriteChanges("Changed", [.. plan.Changes, .. lockFiles, .. baselines]);
        terminal.Line($"Wrote {AnnotationReport.Work(annotation)}. The build passes the gate in {string.Join(" and ", configurations)}.", Styles.Strong);
        terminal.Line("Commit these changes. The baselines list the findings that were accepted, and some of those may be bugs.");
    }

    public void WriteUndone(List<string> failures)
    {
        failures.ForEach(warning => terminal.Warning(warning));
        terminal.Warning($"The migration did not finish. Every {(failures.Count == 0 ? "file" : "other file")} is as it was.");
    }

    private static string Accepted(string baseline) =>
        $"Accepts {AnnotationReport.Count(BaselineJson.Read(baseline).Entries.Sum(entry => entry.Count), "finding")}";

    private void WriteChanges(string heading, List<(string File, string Change)> changes)
    {
        terminal.Table([heading, "What"], changes.Select(change => new[] { Paths.ForDisplay(change.File), change.Change }));
        terminal.Line();
    }
}
