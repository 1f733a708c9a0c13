namespace ReturnValueChecker.Core.Baselines;

/// <summary>What identifies a finding when lines and files move: its rule, its enclosing member and its callee.</summary>
public sealed record FindingKey(string Rule, string Member, string Callee)
{
    /// <summary>The properties by which a <see cref="RecordedFinding"/> carries its key.</summary>
    public const string MemberProperty = "member", CalleeProperty = "callee";
}
