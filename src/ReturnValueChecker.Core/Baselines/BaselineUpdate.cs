namespace ReturnValueChecker.Core.Baselines;

/// <summary>What a build does to the baseline: the value of <c>ReturnValueCheckerUpdateBaseline</c>.</summary>
public enum BaselineUpdate
{
    None,

    /// <summary>Removes what is stale, and accepts nothing new.</summary>
    Prune,

    /// <summary>Accepts every finding of the build.</summary>
    AcceptAll,
}
