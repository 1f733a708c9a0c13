using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>
/// The methods whose result may be dropped wherever they are called, such as <c>StringBuilder.Append</c>. Nearly every drop
/// repeats one of them, and one look here spares it all other questions.
/// </summary>
internal sealed class HarmlessCallees(Judge judge)
{
    private readonly ConcurrentDictionary<IMethodSymbol, bool> known = new(SymbolEqualityComparer.Default);

    public bool Includes(IMethodSymbol method)
    {
        var definition = method.OriginalDefinition;
        return known.TryGetValue(definition, out var isHarmless) ? isHarmless : known[definition] = IsHarmless(definition);
    }

    // GetResult stands for the call that made its task.
    private bool IsHarmless(IMethodSymbol definition) =>
        MethodVerdicts.IsAlikeForAllTypeArguments(definition)
        && definition.Name != WellKnownMemberNames.GetResult
        && IsIgnorableInEveryCall(definition)
        && !GivesTasks(definition.ReturnType);

    // Only a verdict that no mark or model gave can yield to an unfinished chain or to an iterator's body.
    private bool IsIgnorableInEveryCall(IMethodSymbol definition) => judge.Of(definition) switch
    {
        { Usage: Usage.Ignorable, Basis: Basis.Mark or Basis.BuiltInModel } => true,
        { Usage: Usage.Ignorable or Usage.Unspecified } =>
            judge.View.Toward(definition).Types.MustFinish(definition.ReturnType) is null && !Iterators.Include(definition),
        _ => false,
    };

    // A dropped task is a finding whatever its verdict.
    private static bool GivesTasks(ITypeSymbol result) => result.AwaitedType() is not null || result.TaskElement() is not null;
}
