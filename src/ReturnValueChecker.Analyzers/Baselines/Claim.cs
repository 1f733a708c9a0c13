using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>A place in the code that an entry of the baseline may be about.</summary>
internal sealed class Claim(string rule, string member, ISymbol callee, Location location)
{
    public FindingKey Key { get; } = new(rule, member, IdOf(callee));

    public Location Location { get; } = location;

    /// <summary>The entry that accepts it, once the <see cref="Ledger"/> has found one.</summary>
    public FindingKey? Entry { get; set; }

    /// <summary>Whether an entry of that rule can mean this drop, as it does after a verdict has moved it to another code.</summary>
    public bool Suits(string entryRule) => entryRule == Key.Rule || (IsAboutResult(entryRule) && IsAboutResult(Key.Rule));

    // The callee has no parameter list, since the overload that a call binds to changes with the framework.
    private static string IdOf(ISymbol callee) => callee switch
    {
        IMethodSymbol method when method.Declaration().GroupId() is { Length: > 0 } group => group,
        INamedTypeSymbol type => type.Id(),
        _ => "T:" + callee.Name,
    };

    // Where the callee gives a task, dropping the task and dropping its result are different bugs.
    private bool IsAboutResult(string code) =>
        code is Codes.DroppedResult or Codes.DroppedStatus
        || (code == Codes.DroppedAwaitable && callee is IMethodSymbol method && method.ReturnType.AwaitedType() is null);
}
