using ReturnValueChecker.Tool.Annotating;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Takes projects to a gated full mode: all the way, or not at all.</summary>
internal sealed class Initialiser(ProjectReader reader, Terminal terminal, CancellationToken cancellation)
{
    private static readonly AnnotateRequest OnlyHarmlessMarks = new(MarksCandidates: false, Named: [], DiscardsRemaining: false);

    private readonly InitReport report = new(terminal);

    public async Task Run(BuildTarget target, bool isDryRun)
    {
        var scope = await terminal.Progress($"Reading {target.Name}", _ => Scope.Of(target, reader));
        var plan = await Plan(scope);
        report.WriteWarnings(scope, plan);
        if (plan.Changes.Count == 0)
        {
            // Recording the baseline again would accept whatever has been added since.
            report.WriteNothingToDo();
        }
        else if (isDryRun)
        {
            report.WritePreview(plan, await AnnotateStep.Plan(scope.ToAnalyse, OnlyHarmlessMarks, assumesPackage: true, terminal, cancellation));
        }
        else
        {
            await MigrateOrUndo(scope, plan);
        }
    }

    private async Task<SetupPlan> Plan(Scope scope)
    {
        if (!scope.Checked.Any())
        {
            throw new ToolException(
                $"{Prose.Quote(scope.Target.Name)} has no C# project that takes a PackageReference. Name one that does, or migrate from packages.config.");
        }

        var plan = new SetupPlan();
        new PolicySetup(scope, plan).Plan();
        await new FeedSetup(scope, plan).Plan(PackageSetup.Plan(scope, plan), cancellation);
        return plan;
    }

    private async Task MigrateOrUndo(Scope scope, SetupPlan plan)
    {
        var rollback = new Rollback();
        var builds = new Builds(scope, cancellation);
        Annotation annotation;
        try
        {
            builds.Guard(rollback);
            annotation = await Migrate(scope, plan, builds, rollback);
        }
        catch
        {
            report.WriteUndone(rollback.Undo());
            throw;
        }

        report.WriteResult(scope, plan, annotation, rollback.HasChanged, builds.Configurations);
    }

    private async Task<Annotation> Migrate(Scope scope, SetupPlan plan, Builds builds, Rollback rollback)
    {
        foreach (var (file, bytes) in plan.Edited.ToDictionary(pair => pair.Key, pair => pair.Value.Bytes).Concat(plan.Created))
        {
            rollback.Write(file, bytes);
        }

        await terminal.Progress("Adding the package", async _ =>
        {
            RequireEffect(plan, scope with { Projects = await reader.Read(scope.Target.Files) });
            await builds.Restore();
        });

        var annotation = await AnnotateStep.Plan(scope.ToAnalyse, OnlyHarmlessMarks, assumesPackage: false, terminal, cancellation);
        annotation.Edits.ForEach(edit => rollback.Remember(edit.Path));
        AnnotateStep.Write(annotation.Edits);

        // Each configuration adds the findings under its own #if, so none passes for certain until all are recorded.
        foreach (var configuration in builds.Configurations)
        {
            await terminal.Progress($"Recording the baseline in {configuration}", _ => builds.RecordBaselines(configuration));
        }

        foreach (var configuration in builds.Configurations)
        {
            await terminal.Progress($"Building {configuration} under the gate", _ => builds.PassGate(configuration));
        }

        return annotation;
    }

    // A gate that silently misses a project would be worse than none.
    private static void RequireEffect(SetupPlan plan, Scope after)
    {
        var projects = after.Projects.ToDictionary(project => project.File);
        List<string> faults =
        [
            .. after.Checked.Where(project => !project.HasPackage)
                .Select(project => $"{Paths.ForDisplay(project.File)} would not get the package."),
            .. plan.Expected.Where(setting => !projects[setting.Project].Has(setting.Property, setting.Value))
                .Select(setting => $"{Paths.ForDisplay(setting.Project)} would not get {setting.Property}={setting.Value}."),
        ];
        if (faults.Count > 0)
        {
            throw new ToolException(
                "An import that these projects skip or override keeps the settings from them. Add those to the project files.",
                faults);
        }
    }
}
