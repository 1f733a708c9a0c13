namespace ReturnValueChecker.Tool.Findings;

/// <summary>Why a finding is thought to be a bug, from the strongest reason to the weakest.</summary>
internal enum Evidence
{
    /// <summary>The call is proved to do nothing but make its result.</summary>
    Proof,

    /// <summary>A rule, a model, a mark or a signature says so.</summary>
    Rule,

    /// <summary>A rule of strict says so, and such drops are often harmless.</summary>
    Strict,

    /// <summary>Only full mode asks for the result of this method of the solution's own.</summary>
    FullMode,
}

/// <summary>How a solution treats the result of one of its own methods, all overloads together.</summary>
/// <param name="Name">As <c>rvc annotate --mark</c> takes it.</param>
internal sealed record CallCount(string Name, int Calls, int Drops)
{
    public int Uses => Calls - Drops;

    /// <summary>From 0 to under 1. One use in two calls counts for less than fifty in a hundred.</summary>
    public double Share => Uses / (Calls + 2.0);
}
