using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Applies <see cref="VerdictOrder"/> to a method after its bases, and remembers the answers.</summary>
internal static class MethodVerdicts
{
    /// <summary>The verdict on a method called on a receiver of its own declared type.</summary>
    public static Verdict Of(IMethodSymbol method, Viewpoint from)
    {
        var home = from.Toward(method);
        if (home.Verdicts.TryGetValue(method, out var known))
        {
            return known;
        }

        // A stack of our own, since a hierarchy can be deeper than a thread's.
        var pending = new Stack<(IMethodSymbol Method, Viewpoint View)>([(method, home)]);
        while (pending.Count > 0)
        {
            var (current, view) = pending.Peek();
            var bases = Bases(current);
            if (bases.Find(candidate => !view.Toward(candidate).Verdicts.ContainsKey(candidate)) is { } unjudged)
            {
                pending.Push((unjudged, view.Toward(unjudged)));
                continue;
            }

            view.Verdicts[current] = Decide(current, DeclaredReceiver(current), bases, view);
            pending.Pop();
        }

        return home.Verdicts[method];
    }

    /// <summary>The verdict on a method called on the given receiver, which matters only when it makes the call fluent.</summary>
    public static Verdict Of(IMethodSymbol method, ITypeSymbol? receiver, Viewpoint from)
    {
        var verdict = Of(method, from);
        var view = from.Toward(method);
        return verdict.Usage == Usage.Ignorable || receiver is null || !view.Types.IsFluent(receiver)
            ? verdict
            : Decide(method, receiver, Bases(method), view);
    }

    private static Verdict Decide(IMethodSymbol method, ITypeSymbol? receiver, List<IMethodSymbol> bases, Viewpoint view) =>
        VerdictOrder.Decide(new(method, receiver, view), bases.ConvertAll(judged => Of(judged, view)));

    // An interface's member stands alone: what another interface declares by the same name is hidden, not overridden.
    private static List<IMethodSymbol> Bases(IMethodSymbol method) =>
        method.ContainingType.TypeKind == TypeKind.Interface ? [] : method.ConstructedFrom.DirectBases();

    private static ITypeSymbol? DeclaredReceiver(IMethodSymbol method) => method switch
    {
        { MethodKind: MethodKind.LocalFunction } => null,
        { IsStatic: false } => method.ReceiverType,
        { IsExtensionMethod: true, Parameters.IsEmpty: false } => method.Parameters[0].Type,
        _ => null,
    };
}
