namespace ReturnValueChecker.Tool.Building;

/// <summary>Why a project could be checked only in part, or not at all.</summary>
/// <param name="Framework">Empty for all of the project's.</param>
/// <param name="Reason">Whole sentences: the cause, then the remedy. Projects with the same reason are named together.</param>
/// <param name="Errors">The first few, in the compiler's format.</param>
internal sealed record Gap(string Project, string Framework, string Reason, IReadOnlyList<string> Errors)
{
    public const int MostErrors = 3;

    /// <summary>Those that restore could not get, if that is the reason.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];

    /// <summary>For a command that has no report of its own.</summary>
    public IEnumerable<string> Lines => Errors.Prepend($"{Path.GetFileNameWithoutExtension(Project)}: {Reason}");

    public bool Covers(CompilerCall call) => Project == call.Project && (Framework.Length == 0 || Framework == call.Framework);
}
