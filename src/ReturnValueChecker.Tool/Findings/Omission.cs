namespace ReturnValueChecker.Tool.Findings;

/// <summary>Projects that one cause kept from being checked whole.</summary>
/// <param name="Projects">Their names, each with a framework where the others are not affected.</param>
/// <param name="Reason">The cause, then the remedy.</param>
/// <param name="Errors">The first few, in the compiler's format.</param>
internal sealed record Omission(IReadOnlyList<string> Projects, bool IsPartlyChecked, string Reason, IReadOnlyList<string> Errors)
{
    private const int MostNamed = 4;

    public override string ToString()
    {
        // One more name is no longer than "and 1 more".
        var names = Prose.List(Projects, Projects.Count == MostNamed + 1 ? Projects.Count : MostNamed);
        return $"{(IsPartlyChecked ? "Checked in part" : "Not checked")}: {names}. {Reason}";
    }
}
