using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Annotating, for any command: first plan the edits, then write them.</summary>
internal static class AnnotateStep
{
    /// <param name="assumesPackage">Also plans for the projects that do not have the package yet.</param>
    public static async Task<Annotation> Plan(
        BuildRequest build, AnnotateRequest request, bool assumesPackage, Terminal terminal, CancellationToken cancellation)
    {
        using var code = await terminal.Progress($"Loading {build.Target.Name}", progress => FullMode.Load(build, progress, cancellation));
        RequireProjects(code, build.Target, terminal);
        if (!assumesPackage)
        {
            RequirePackage(code, terminal);
        }

        var solution = FullMode.ToSolution(code, assumesPackage);
        var files = new EditableFiles(FullMode.ForeignFiles(code));
        var annotation = await terminal.Progress("Analysing", onStep => new Annotator(solution, files, onStep, cancellation).Plan(request));
        foreach (var broken in annotation.Before.Where(project => project.Errors.Count > 0))
        {
            terminal.Warning($"{broken.Project.Name} does not compile, so its findings may be incomplete: {broken.Errors[0]}");
        }

        return annotation;
    }

    /// <summary>Whatever can be found wrong with a file is found before the first one is written.</summary>
    public static void Write(List<FileEdit> edits)
    {
        if (edits.Find(edit => new FileInfo(edit.Path).IsReadOnly) is { } locked)
        {
            throw new ToolException($"{Prose.Quote(locked.Path)} is read-only, so nothing was written. Make it writable.");
        }

        foreach (var (file, bytes) in edits.ConvertAll(edit => (edit.Path, edit.Apply(File.ReadAllBytes(edit.Path)))))
        {
            AtomicFile.Write(file, bytes);
        }
    }

    private static void RequireProjects(LoadedSolution code, BuildTarget target, Terminal terminal)
    {
        if (code.Projects.Count == 0)
        {
            throw new ToolException(
                $"No C# project of {Prose.Quote(target.Name)} can be loaded. Check that 'dotnet build' builds it.",
                code.Plan.Gaps.SelectMany(gap => gap.Lines));
        }

        code.Plan.Gaps.ForEach(gap => terminal.Warning(string.Join(' ', gap.Lines)));
    }

    private static void RequirePackage(LoadedSolution code, Terminal terminal)
    {
        var lacking = code.Projects.Where(project => !project.Call.HasPackage).ToList();
        foreach (var file in lacking.Select(project => Paths.ForDisplay(project.Call.Project)).Distinct())
        {
            terminal.Warning($"{file} lacks the package, so it is left as it is. Add it with: dotnet add \"{file}\" package ReturnValueChecker.Sdk");
        }

        if (lacking.Count == code.Projects.Count)
        {
            throw new ToolException(
                "No C# project has the package ReturnValueChecker.Sdk, which declares the attribute. Add it to each project, or to all with 'rvc init'.");
        }
    }
}
