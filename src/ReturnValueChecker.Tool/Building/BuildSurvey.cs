using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>
/// Asks MSBuild for every compiler call. Code that builds takes one pass; each further pass gets round one kind of failure.
/// </summary>
internal sealed class BuildSurvey(
    BuildRequest request, WorkFolders folders, RootProjects projects, Action<string> progress, CancellationToken cancellation)
{
    private const string FailedSilently = "MSB4181", NothingToCopy = "MSB3030";

    private readonly MSBuildRunner msbuild = new(request, folders, projects, progress);
    private readonly Journal journal = folders.Journal;
    private readonly List<Gap> leftOut = [];
    private readonly List<Gap> collateral = [];
    private readonly List<BuildMessage> messages = [];
    private readonly List<string> notes = [];

    private IEnumerable<RootProject> Roots =>
        projects.Wanted.Where(project => !leftOut.Exists(gap => gap.Project == project.File && gap.Framework.Length == 0));

    public async Task<BuildPlan> Run()
    {
        leftOut.AddRange(projects.Wanted.Where(project => !File.Exists(project.File))
            .Select(project => new Gap(project.File, "", Obstacles.DoesNotExist, [])));
        try
        {
            await RestoreAndDescribe();
            LeaveOutUnloadable();
            await RetryWithTools();
            await RetryWithoutSteps();
        }
        finally
        {
            notes.AddRange(journal.EndLoans().Select(file => $"{Prose.Quote(file)} is left over from this run. It can be deleted."));
        }

        return Plan();
    }

    private static bool IsFinding(BuildMessage message) =>
        message.Code is Codes.NewerContract or Codes.UnapprovedDependency or Codes.ModelOutOfRange;

    // A project can make an error of the warning about a feed that no package needed.
    private static bool IsObstacle(BuildMessage message) =>
        message.Code == Codes.AnalyzerCannotRun || (message.IsError && message.Code != "NU1801");

    private async Task RestoreAndDescribe()
    {
        while (request.Restores && Roots.Any())
        {
            var said = await Pass(Roots, [], restores: true);
            if (journal.HasRestoreGraph || !LeaveOutOwnersOf(said))
            {
                messages.AddRange(said);
                break;
            }
        }

        // A restore that fails still writes down the packages that it could get.
        if (!journal.HasRestored && Roots.Any())
        {
            messages.AddRange(await Pass(Roots, []));
        }

        // Restore does not show every error, and with --no-restore it has shown none.
        if (!request.Restores || messages.Exists(IsObstacle))
        {
            var logged = journal.Begun.SelectMany(RestoreLog.Errors).ToList();
            _ = messages.RemoveAll(message => message.Code == FailedSilently && logged.Count > 0);
            messages.InsertRange(0, logged);
        }
    }

    private bool LeaveOutOwnersOf(List<BuildMessage> said)
    {
        var owners = Obstacles.From(said.Where(IsObstacle)).Where(gap => IsProject(gap.Project) && !request.Target.IsFileBasedApp);
        var added = owners.Where(gap => !leftOut.Exists(known => (known.Project, known.Framework) == (gap.Project, gap.Framework))).ToList();
        leftOut.AddRange(added);
        return added.Count > 0;
    }

    /// <summary>
    /// Restore does not notice every project that MSBuild cannot load. Left in, one would cost those that refer to it all their references.
    /// </summary>
    private void LeaveOutUnloadable()
    {
        var begun = journal.Begun.ToList();
        var errors = messages.FindAll(message =>
            IsObstacle(message) && !message.IsFromRestore && IsProject(message.Owner) && !begun.Exists(message.Concerns));
        if (LeaveOutOwnersOf(errors))
        {
            _ = messages.RemoveAll(errors.Contains);
        }
    }

    /// <summary>
    /// A step that fails with another project's name in its error probably runs that project's output.
    /// One that builds another project itself has found no assembly to copy.
    /// </summary>
    private async Task RetryWithTools()
    {
        var unfinished = journal.Unfinished;
        var errors = messages.FindAll(message =>
            IsObstacle(message) && !message.IsFromRestore && (message.Code == NothingToCopy || unfinished.Exists(message.Concerns)));
        var tools = journal.Calls().Where(call => errors.Exists(error => error.Owner != call.Project && Names(error, call))).ToList();
        if (unfinished.Count > 0 && (tools.Count > 0 || errors.Exists(error => error.Code == NothingToCopy)))
        {
            _ = messages.RemoveAll(errors.Contains);
            messages.AddRange(await Pass(unfinished.Select(AsRoot), tools.Select(AsRoot), properties: "_RvcFramework=;_RvcIsRetry=true"));
        }

        static bool Names(BuildMessage error, CompilerCall call) =>
            call.Output.Length > 0 && error.Text.Contains(Path.GetFileNameWithoutExtension(call.Output), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// The errors of the first attempt stay as the explanation. Invalid settings would give findings that nobody asked for.
    /// </summary>
    private async Task RetryWithoutSteps()
    {
        var invalid = messages.FindAll(message => IsObstacle(message) && message.IsOurs);
        var unfinished = journal.Unfinished.FindAll(call => !invalid.Exists(error => error.Concerns(call)));
        if (unfinished.Count > 0 && !request.StopsAtReferences)
        {
            collateral.AddRange(unfinished.Where(call => !messages.Exists(message => IsObstacle(message) && message.Concerns(call)))
                .Select(call => new Gap(call.Project, call.Framework, "It refers to a project that MSBuild cannot load or build.", [])));
            _ = await Pass(unfinished.Select(AsRoot), [], properties: "_RvcFramework=;_RvcIsLenient=true");
        }
    }

    // An error can also come from the traversal, or name only a program.
    private bool IsProject(string owner) =>
        owner != msbuild.TraversalFile
        && (File.Exists(owner) || (request.Target.IsFileBasedApp && owner.EndsWith(".csproj", StringComparison.Ordinal)));

    private static RootProject AsRoot(CompilerCall call) =>
        new(call.Project, call["configuration"], call["cpu"]) { Framework = call.Framework };

    private Task<List<BuildMessage>> Pass(
        IEnumerable<RootProject> roots, IEnumerable<RootProject> tools, bool restores = false, string? properties = null)
    {
        Traversal.Write(msbuild.TraversalFile, projects, roots, tools);
        Traversal.WriteLeftOut(journal.LeftOutFile, leftOut);
        return msbuild.Run(restores, properties is null ? [] : ["-property:" + properties], cancellation);
    }

    private BuildPlan Plan()
    {
        var obstacles = Obstacles.From(messages.Where(IsObstacle))
            .Select(gap => IsProject(gap.Project) ? gap : gap with { Project = request.Target.Files[0] });
        var plan = BuildPlan.From(journal, request.StopsAtReferences, projects.Solution) with
        {
            Gaps = [.. leftOut, .. obstacles, .. collateral],
            Findings = messages.FindAll(IsFinding),
            Notes = [.. notes.Prepend(msbuild.SdkNote).OfType<string>()],
        };
        return plan is { Calls: [], Gaps: [] } && journal.OfferedFrameworks.ToList() is [_, ..] offered
            ? throw new ToolException($"No project targets {Prose.Quote(request.Framework!)}. Choose from {string.Join(", ", offered)}.")
            : plan;
    }
}
