namespace ReturnValueChecker.Tool.Proving;

/// <summary>What reading a callee showed.</summary>
/// <param name="Obstacle">Why the call may be there for more than its result; null if it does nothing else.</param>
/// <param name="MayThrow">Whether it has a guard, so that a caller could be trying its arguments.</param>
internal sealed record Proof(string? Obstacle, bool MayThrow = false)
{
    public bool Holds => Obstacle is null;

    /// <summary>Whether it returns an object that already exists, as the <c>End()</c> of a nested builder does.</summary>
    public bool MayCloseChain { get; init; }
}
