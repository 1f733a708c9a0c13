namespace ReturnValueChecker.Core.Marks;

/// <summary>The attributes that mean something with no configuration. Names have no <c>Attribute</c> suffix.</summary>
public static class KnownAttributes
{
    public static Mark Own(string fullName) => DottedName.Parent(fullName) == Contract.Namespace ? OwnByName(DottedName.Last(fullName)) : Mark.None;

    public static Mark ThirdParty(string fullName) => fullName switch
    {
        "JetBrains.Annotations.Pure" or "System.Diagnostics.Contracts.Pure" => Mark.MustUse,
        "JetBrains.Annotations.MustDisposeResource" => Mark.MustUseOnMethods,
        _ => InAnyNamespace(DottedName.Last(fullName)),
    };

    /// <summary>Whether a third-party attribute of this bare name is known in some namespace.</summary>
    public static bool IsThirdPartyName(string name) => name is "Pure" or "MustDisposeResource" || InAnyNamespace(name) != Mark.None;

    private static Mark OwnByName(string name) => name switch
    {
        "MustUseReturnValues" => Mark.MustUse,
        "IgnorableReturnValue" => Mark.Ignorable,
        "UnspecifiedReturnValues" => Mark.Unspecified,
        "MustUseWhenReturned" => Mark.MustUseWhenReturned,
        "ReturnsResultOf" => Mark.ReturnsResultOf,
        _ => Mark.None,
    };

    private static Mark InAnyNamespace(string name) => name switch
    {
        // On a method, must-use when returned is plain must-use.
        "MustUse" or "NoDiscard" => Mark.MustUseWhenReturned,
        "MustUseReturnValue" or "MustUseResult" or "DoNotIgnore" or "CheckReturnValue" => Mark.MustUse,
        "CanIgnoreReturnValue" or "MayIgnoreResult" or "MayIgnore" or "DiscardableResult" => Mark.Ignorable,
        "FluentSyntax" or "CollectionMutation" => Mark.Ignorable,
        _ => Mark.None,
    };
}
