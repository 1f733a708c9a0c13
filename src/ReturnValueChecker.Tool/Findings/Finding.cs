using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tool.Findings;

/// <summary>Lines and columns count from 1, and the end is exclusive. Line 0 stands for the file as a whole.</summary>
internal sealed record Place(string File, int Line, int Column, int EndLine, int EndColumn);

/// <param name="Project">The project file's full path.</param>
/// <param name="Member">The documentation-comment ID of the member that holds the finding; empty for a finding of the build's.</param>
/// <param name="CalleeId">The same for what is called, without its parameters.</param>
internal sealed partial record Finding(string Rule, string Message, Place Place, string Project, string Member = "", string CalleeId = "")
{
    public Excerpt Excerpt { get; init; } = Excerpt.None;

    public Evidence Evidence { get; init; } = Evidence.Rule;

    /// <summary>How the solution treats the callee's result; null unless the evidence is full mode's.</summary>
    public CallCount? Count { get; init; }

    public string ProjectName => Path.GetFileNameWithoutExtension(Project);

    /// <summary>The callee as people write it.</summary>
    public string Callee => IdNotation().Replace(CalleeId, "");

    [GeneratedRegex(@"^\w:|`+\d+")]
    private static partial Regex IdNotation();
}
