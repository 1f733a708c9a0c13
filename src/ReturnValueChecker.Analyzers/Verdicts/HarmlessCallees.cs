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

    // A dropped task is a finding whatever its verdict, and GetResult stands for the call that made its task.
    private bool IsHarmless(IMethodSymbol definition) =>
        MethodVerdicts.IsAlikeForAllTypeArguments(definition)
        && judge.Of(definition).Usage is Usage.Ignorable or Usage.Unspecified
        && judge.View.Types.Awaited(definition.ReturnType) is null
        && judge.View.Toward(definition).Types.MustFinish(definition.ReturnType) is null
        && !Iterators.Include(definition)
        && definition.ReturnType.TaskElement() is null
        && definition.Name != WellKnownMemberNames.GetResult;
}
