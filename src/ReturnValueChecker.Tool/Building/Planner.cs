namespace ReturnValueChecker.Tool.Building;

/// <summary>Gives the stored plan while its inputs are unchanged, and asks MSBuild otherwise.</summary>
internal static class Planner
{
    public static async Task<BuildPlan> Plan(
        BuildRequest request, WorkFolders folders, Action<string> progress, Action? beforeMSBuild, CancellationToken cancellation)
    {
        var file = folders.File("plan", folders.Key);
        if (file.Load<StoredPlan>() is { } stored
            && (stored.Plan.Notes.Count == 0 || request.AcceptsAnySdk)
            && stored.Stamp == stored.Inputs.Stamp(request.OwnOutputs))
        {
            return stored.Plan;
        }

        var start = DateTime.UtcNow;
        var projects = await RootProjects.Of(request, cancellation);
        folders.Reset();
        beforeMSBuild?.Invoke();
        var plan = await new BuildSurvey(request, folders, projects, progress, cancellation).Run();

        if (CanBeStored(plan, request))
        {
            var search = new InputSearch(plan, request.Target, folders);
            var inputs = search.Find();
            if (inputs.Stamp(request.OwnOutputs) is { } stamp && !inputs.ChangedSince(start, request.OwnOutputs, path => !search.IsRepositorys(path)))
            {
                file.Save(new StoredPlan(plan, inputs, stamp));
            }
        }

        folders.Trim();
        return plan;
    }

    // What failed may pass with no change here, as when a feed is back. Without a restore, a missing package stays missing.
    private static bool CanBeStored(BuildPlan plan, BuildRequest request) =>
        !request.StopsAtReferences
        && !request.Target.IsFileBasedApp
        && plan.Gaps.TrueForAll(gap => gap.Packages.Count > 0 && !request.Restores);

    private sealed record StoredPlan(BuildPlan Plan, BuildInputs Inputs, string Stamp);
}
