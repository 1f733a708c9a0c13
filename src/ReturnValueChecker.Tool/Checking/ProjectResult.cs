using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>What one project gives in one framework. The cache stores it.</summary>
/// <param name="Errors">The compiler's first few.</param>
/// <param name="Faults">A sentence for each other reason why findings may be missing.</param>
internal sealed record ProjectResult(List<Finding> Findings, List<string> Errors, List<string> Faults)
{
    /// <summary>False where nothing could be analysed.</summary>
    public bool IsChecked { get; init; } = true;

    /// <summary>The findings that the baseline accepts.</summary>
    public List<Place> Accepted { get; init; } = [];

    /// <summary>Its calls of the solution's methods that full mode covers, by the callee's ID.</summary>
    public Dictionary<string, CallCount> Counts { get; init; } = [];

    /// <summary>What the user should know, though it costs no result.</summary>
    public List<string> Notes { get; init; } = [];

    public bool IsWhole => Errors.Count == 0 && Faults.Count == 0;

    public static ProjectResult Unchecked(string fault) => new([], [], [fault]) { IsChecked = false };
}
