using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Applies <see cref="VerdictOrder"/> to a method after its bases, and remembers the answers.</summary>
internal static class MethodVerdicts
{
    /// <summary>The verdict on a method called on a receiver of its own declared type.</summary>
    public static Verdict Of(IMethodSymbol method, Viewpoint from)
    {
        if (from.Verdicts.TryGetValue(method, out var verdict))
        {
            return verdict;
        }

        var subject = new Subject(method, DeclaredReceiver(method), from.Toward(method));
        return from.Verdicts[method] = VerdictOrder.OfItsOwn(subject) ?? AfterItsBases(subject);
    }

    /// <summary>The verdict on a method when this receiver, unlike its declared one, makes the call fluent; otherwise null.</summary>
    public static Verdict? Fluent(IMethodSymbol method, ITypeSymbol receiver, Viewpoint from) =>
        !SymbolEqualityComparer.Default.Equals(receiver, DeclaredReceiver(method)) && new Subject(method, receiver, from.Toward(method)) is var subject && subject.IsFluent()
            ? VerdictOrder.OfItsOwn(subject) ?? AfterItsBases(subject)
            : null;

    /// <summary>True of <c>HashSet&lt;T&gt;.Add</c>: type arguments bear on a verdict only through the result, or an extension's receiver.</summary>
    public static bool IsAlikeForAllTypeArguments(IMethodSymbol definition) =>
        definition is { ReturnType: INamedTypeSymbol { IsGenericType: false }, ContainingType.TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface }
        && !(definition.IsExtensionMethod && definition.Parameters is [] or [{ Type.TypeKind: TypeKind.TypeParameter }, ..]);

    private static Verdict AfterItsBases(Subject method)
    {
        // A stack of our own, since a hierarchy can be deeper than a thread's.
        var waiting = new Stack<Heir>();
        var heir = new Heir(method);
        while (true)
        {
            if (heir.NextBase is not { } next)
            {
                var verdict = VerdictOrder.FromItsSurroundings(heir.Subject, heir.Inherited);
                if (waiting.Count == 0)
                {
                    return verdict;
                }

                heir.Subject.View.Verdicts[heir.Subject.Method] = verdict;
                heir = waiting.Pop();
                heir.Inherited.Add(verdict);
                continue;
            }

            var subject = new Subject(next, DeclaredReceiver(next), heir.Subject.View.Toward(next));
            if ((subject.View.Verdicts.TryGetValue(next, out var known) ? known : VerdictOrder.OfItsOwn(subject)) is { } settled)
            {
                heir.Inherited.Add(settled);
            }
            else
            {
                waiting.Push(heir);
                heir = new(subject);
            }
        }
    }

    private static ITypeSymbol? DeclaredReceiver(IMethodSymbol method) => method switch
    {
        { MethodKind: MethodKind.LocalFunction } => null,
        { IsStatic: false } => method.ReceiverType,
        { IsExtensionMethod: true, Parameters.IsEmpty: false } => method.Parameters[0].Type,
        _ => null,
    };

    /// <summary>A method that waits for the verdicts on its bases.</summary>
    private sealed class Heir(Subject subject)
    {
        // An interface's member stands alone: what another interface declares by the same name is hidden, not overridden.
        private readonly List<IMethodSymbol> bases = subject.Method.ContainingType.TypeKind == TypeKind.Interface ? [] : subject.Method.ConstructedFrom.DirectBases();

        public Subject Subject => subject;

        public List<Verdict> Inherited { get; } = [];

        public IMethodSymbol? NextBase => Inherited.Count < bases.Count ? bases[Inherited.Count] : null;
    }
}
