namespace ReturnValueChecker.Tool.Building;

/// <summary>All that the tool needs from MSBuild.</summary>
/// <param name="Findings">What the package's task says of models and dependencies.</param>
/// <param name="Notes">What the user should know, though it costs no result.</param>
internal sealed record BuildPlan(List<CompilerCall> Calls, List<Gap> Gaps, List<BuildMessage> Findings, List<string> Notes)
{
    /// <summary>The files that the projects import.</summary>
    public List<string> Imports { get; init; } = [];

    /// <summary>The projects that MSBuild had to compile, such as source generators.</summary>
    public List<string> Built { get; init; } = [];
}
