using ReturnValueChecker.Analyzers.Baselines;

namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>What a rule found, before the baseline and the gate have their say.</summary>
/// <param name="callee">The method that is called or marked, or the type that is created or marked.</param>
internal sealed class Finding(DiagnosticDescriptor rule, Location location, ISymbol callee, params object[] arguments)
{
    public DiagnosticDescriptor Rule { get; } = rule;

    public Location Location { get; } = location;

    /// <summary>The compiler warns of the same drop (CS4014). It counts in a baseline, and is shown only by a gate or a report.</summary>
    public bool IsLeftToCompiler { get; init; }

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Rule, Location, arguments);

    public Claim ToClaim(string member) => new(Rule.Id, member, callee, Location);
}
