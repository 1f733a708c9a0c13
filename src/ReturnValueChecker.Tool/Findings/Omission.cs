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
        var names = Projects.Count > MostNamed + 1
            ? $"{string.Join(", ", Projects.Take(MostNamed))} and {Projects.Count - MostNamed} more"
            : string.Join(", ", Projects);
        return $"{(IsPartlyChecked ? "Checked in part" : "Not checked")}: {names}. {Reason}";
    }
}
