namespace ReturnValueChecker.Analyzers.Symbols;

public static class Inheritance
{
    /// <summary>The method that this one overrides, then the interface methods that it implements.</summary>
    public static List<IMethodSymbol> DirectBases(this IMethodSymbol method)
    {
        var bases = new List<IMethodSymbol>();
        if (method.OverriddenMethod is { } overridden)
        {
            bases.Add(overridden);
        }

        bases.AddRange(method.ExplicitInterfaceImplementations);
        if (!CanImplementImplicitly(method))
        {
            return bases;
        }

        var type = method.ContainingType;
        foreach (var contract in type.AllInterfaces)
        {
            foreach (var member in contract.GetMembers(method.Name))
            {
                if (member is IMethodSymbol candidate
                    && candidate.Parameters.Length == method.Parameters.Length
                    && SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(candidate), method))
                {
                    bases.Add(candidate);
                }
            }
        }

        return bases;
    }

    /// <summary>Whether the method may override or implement something that the compiler could not find.</summary>
    public static bool HasMissingBase(this IMethodSymbol method) =>
        method is { IsOverride: true, OverriddenMethod: null }
        || (CanImplementImplicitly(method)
            && (method.ContainingType.BaseType?.TypeKind == TypeKind.Error || method.ContainingType.AllInterfaces.Any(contract => contract.TypeKind == TypeKind.Error)));

    private static bool CanImplementImplicitly(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, ContainingType.TypeKind: TypeKind.Class or TypeKind.Struct };
}
