namespace ReturnValueChecker.Core.Baselines;

/// <summary>A finding on its way from the analyzer to an update or to the tool, as the properties of a suppressed diagnostic.</summary>
public sealed record RecordedFinding(FindingKey Key)
{
    private const string Rule = "rule", Suppression = "suppressedBy";
    private const string EntryRule = "acceptedRule", EntryMember = "acceptedMember", EntryCallee = "acceptedCallee";

    /// <summary>The baseline's entry that accepts the finding. After a rename it differs from <see cref="Key"/>.</summary>
    public FindingKey? AcceptedBy { get; init; }

    /// <summary>The standard control that silences the finding, in words.</summary>
    public string? SuppressedBy { get; init; }

    public bool IsNew => AcceptedBy is null && SuppressedBy is null;

    /// <summary>Null for a diagnostic that is no record.</summary>
    /// <param name="property">Gives a property of the diagnostic by name; null for none.</param>
    public static RecordedFinding? From(string code, Func<string, string?> property) =>
        KeyOf(property(Rule) ?? code, property(FindingKey.MemberProperty), property(FindingKey.CalleeProperty)) is { } key
            ? new(key)
            {
                AcceptedBy = KeyOf(property(EntryRule), property(EntryMember), property(EntryCallee)),
                SuppressedBy = property(Suppression),
            }
            : null;

    public Dictionary<string, string?> ToProperties()
    {
        var properties = new Dictionary<string, string?>
        {
            [Rule] = Key.Rule,
            [FindingKey.MemberProperty] = Key.Member,
            [FindingKey.CalleeProperty] = Key.Callee,
        };
        if (AcceptedBy is { } entry)
        {
            (properties[EntryRule], properties[EntryMember], properties[EntryCallee]) = entry;
        }

        if (SuppressedBy is not null)
        {
            properties[Suppression] = SuppressedBy;
        }

        return properties;
    }

    private static FindingKey? KeyOf(string? rule, string? member, string? callee) =>
        rule is null || member is null || callee is null ? null : new(rule, member, callee);
}
