using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Finds the nearest marked scope around a type's members: the type, outer types, namespaces, the assembly.</summary>
internal sealed class Scopes(Viewpoint view, Mode mode)
{
    private static readonly Verdict FullMode = new(Usage.MustUse, Basis.Assembly);

    private readonly ConcurrentDictionary<ISymbol, Verdict> known = new(SymbolEqualityComparer.Default);

    public Verdict Around(INamedTypeSymbol type)
    {
        if (!known.TryGetValue(type, out var verdict))
        {
            known[type] = verdict = type.IsAnonymousType || type.ContainingAssembly is null
                ? Verdict.Unspecified
                : OfTypes(type) ?? OfNamespaces(type) ?? OfAssembly(type.ContainingAssembly);
        }

        return verdict;
    }

    private Verdict? OfTypes(INamedTypeSymbol innermost)
    {
        for (var type = innermost; type is not null; type = type.ContainingType)
        {
            var models = view.Models.Type(type);
            if ((models.Own ?? ScopeMark(type)?.ToVerdict() ?? models.Shipped) is { } verdict)
            {
                return verdict;
            }
        }

        return null;
    }

    private Verdict? OfNamespaces(INamedTypeSymbol type)
    {
        var nearest = type.ContainingNamespace.FullName();
        for (var name = nearest; name.Length > 0; name = DottedName.Parent(name))
        {
            var models = view.Models.Namespace(name, type, isNearest: name.Length == nearest.Length);
            if ((models.Own ?? models.Shipped) is { } verdict)
            {
                return verdict;
            }
        }

        return null;
    }

    private Verdict OfAssembly(IAssemblySymbol assembly)
    {
        if (!known.TryGetValue(assembly, out var verdict))
        {
            known[assembly] = verdict = ScopeMark(assembly)?.ToVerdict(Basis.Assembly)
                ?? (mode == Mode.Full && ReferenceEquals(assembly, view.OwnAssembly) ? FullMode : Verdict.Unspecified);
        }

        return verdict;
    }

    private AppliedMark? ScopeMark(ISymbol scope) => view.Marks.On(scope) is { Count: > 0 } marks
        ? MarkReader.Strongest(marks.FindAll(mark => IsScope(mark) && !(scope is IAssemblySymbol && mark.NamesMember)))
        : null;

    private static bool IsScope(AppliedMark mark) => mark.Mark is Mark.MustUse or Mark.Ignorable or Mark.Unspecified;
}
