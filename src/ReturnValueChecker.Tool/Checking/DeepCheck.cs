using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>What <c>--deep</c> adds to a check. One serves a whole run, and several projects at once.</summary>
internal sealed class DeepCheck(LoadedSolution solution)
{
    /// <summary>Changes with the IL that the proof may read for this project. Other projects' source is in the key already.</summary>
    public string DigestOfCallees(LoadedProject project) =>
        Digest.Of([Environment.Version.ToString(), .. project.Call.RuntimeAssemblies.Select(solution.Files.DigestOf)]);

    public Task<ProjectResult> Run(LoadedProject project, CancellationToken cancellation) =>
        ProjectAnalysis.Run(project, project.Compiled, [], cancellation);
}
