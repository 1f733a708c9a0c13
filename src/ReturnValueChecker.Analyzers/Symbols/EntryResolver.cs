using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>Finds the symbols that a model entry names.</summary>
public static class EntryResolver
{
    public static IEnumerable<ISymbol> Resolve(string id, INamespaceSymbol root) => id[0] switch
    {
        'N' => Containers(id, root).OfType<INamespaceSymbol>(),
        'T' => Containers(id, root).OfType<INamedTypeSymbol>(),
        _ => Overloads(id, root).Where(method => EntryId.Covers(id, method.OverloadId())),
    };

    /// <summary>For a method's ID that names nothing, the most similar ID on the same type.</summary>
    public static string? Nearest(string id, INamespaceSymbol root)
    {
        if (id[0] != 'M')
        {
            return null;
        }

        var methods = Containers(id, root).SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary);
        return Prose.Nearest(id, Overloads(id, root).Select(SymbolIds.OverloadId)) ?? Prose.Nearest(id, methods.Select(SymbolIds.GroupId).Distinct());
    }

    private static IEnumerable<IMethodSymbol> Overloads(string id, INamespaceSymbol root)
    {
        var name = DottedName.Last(EntryId.Group(id)).Replace('#', '.');
        return Containers(id, root).SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>();
    }

    private static List<INamespaceOrTypeSymbol> Containers(string id, INamespaceSymbol root)
    {
        List<INamespaceOrTypeSymbol> level = [root];
        foreach (var part in EntryId.Container(id).Split('.'))
        {
            var name = part.Split('`')[0];
            level =
            [
                .. level.SelectMany(container => container.GetMembers(name))
                    .OfType<INamespaceOrTypeSymbol>()
                    .Where(member => part == (member is INamedTypeSymbol { Arity: > 0 } generic ? $"{name}`{generic.Arity}" : name)),
            ];
        }

        return level;
    }
}
