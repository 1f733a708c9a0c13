namespace ReturnValueChecker.Core.Baselines;

/// <summary>What identifies a finding when lines and files move: its rule, its enclosing member and its callee.</summary>
public sealed record FindingKey(string Rule, string Member, string Callee)
{
    /// <summary>The names of the properties by which a diagnostic carries its key.</summary>
    public const string MemberProperty = "member", CalleeProperty = "callee";

    /// <summary>The property that tells a recorded finding from one that the user suppressed: the error log shows both as suppressed.</summary>
    public const string RecordedProperty = "recorded";
}
