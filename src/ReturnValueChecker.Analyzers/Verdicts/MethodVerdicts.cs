using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Applies <see cref="VerdictOrder"/> to a method after its bases, and remembers the answers.</summary>
internal static class MethodVerdicts
{
    /// <summary>The verdict on a method called on a receiver of its own declared type.</summary>
    public static Verdict Of(IMethodSymbol method, Viewpoint from) =>
        from.Verdicts.TryGetValue(method, out var known) ? known : FromHome(method, from.Toward(method));

    private static Verdict FromHome(IMethodSymbol method, Viewpoint home)
    {
        if (home.Verdicts.TryGetValue(method, out var known))
        {
            return known;
        }

        // A stack of our own, since a hierarchy can be deeper than a thread's.
        var pending = new Stack<Subject>();
        pending.Push(new(method, DeclaredReceiver(method), home));
        while (true)
        {
            var subject = pending.Peek();
            if (Decide(subject, pending) is { } verdict)
            {
                subject.View.Verdicts[pending.Pop().Method] = verdict;
                if (pending.Count == 0)
                {
                    return verdict;
                }
            }
        }
    }

    /// <summary>The verdict on a judged method when this receiver, unlike its declared one, makes the call fluent; otherwise null.</summary>
    public static Verdict? Fluent(IMethodSymbol method, ITypeSymbol receiver, Viewpoint from) =>
        !SymbolEqualityComparer.Default.Equals(receiver, DeclaredReceiver(method)) && new Subject(method, receiver, from.Toward(method)) is var subject && subject.IsFluent()
            ? Decide(subject, [])
            : null;

    /// <summary>Null when a base must be judged first, which is then put on the stack.</summary>
    private static Verdict? Decide(Subject subject, Stack<Subject> pending)
    {
        if (VerdictOrder.OfItsOwn(subject) is { } own)
        {
            return own;
        }

        var inherited = new List<Verdict>();
        foreach (var candidate in Bases(subject.Method))
        {
            var view = subject.View.Toward(candidate);
            if (!view.Verdicts.TryGetValue(candidate, out var verdict))
            {
                pending.Push(new(candidate, DeclaredReceiver(candidate), view));
                return null;
            }

            inherited.Add(verdict);
        }

        return VerdictOrder.FromItsSurroundings(subject, inherited);
    }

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
