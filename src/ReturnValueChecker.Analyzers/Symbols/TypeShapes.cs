namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>What a type's declaration shows, with no marks or models.</summary>
public static class TypeShapes
{
    /// <summary>Whether a result of this type carries nothing that could be judged.</summary>
    public static bool HasNoValue(this ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Void || type.TypeKind is TypeKind.Dynamic or TypeKind.Error || (type.SpecialType == SpecialType.None && IsUnit(type));

    public static bool IsException(this ITypeSymbol type) => type.WithBaseTypes().Any(candidate => candidate.Is("System", nameof(Exception)));

    public static bool Is(this ITypeSymbol? type, string namespaceName, string name) =>
        type?.Name == name && type.IsIn(namespaceName);

    /// <summary>Whether the type stands directly in this namespace. It is asked of many calls, so it builds no name.</summary>
    public static bool IsIn(this ITypeSymbol type, string namespaceName)
    {
        var end = namespaceName.Length;
        var space = type.ContainingSymbol as INamespaceSymbol;
        for (; space is { IsGlobalNamespace: false } && end > 0; space = space.ContainingNamespace)
        {
            var start = namespaceName.LastIndexOf('.', end - 1) + 1;
            if (space.Name.Length != end - start || string.CompareOrdinal(namespaceName, start, space.Name, 0, end - start) != 0)
            {
                return false;
            }

            end = start - 1;
        }

        return end <= 0 && space is { IsGlobalNamespace: true };
    }

    /// <summary>Whether it is <c>object</c> or <c>dynamic</c>, which take any value.</summary>
    public static bool IsObject(this ITypeSymbol? type) => type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };

    /// <summary>Whether a value of the type is known to be of the named one.</summary>
    public static bool IsA(this ITypeSymbol type, string namespaceName, string name) => type.WithSupertypes().Exists(supertype => supertype.Is(namespaceName, name));

    /// <summary>The named types that a value of this type is known to be: itself, its bases and interfaces, or its constraints' ones.</summary>
    public static List<INamedTypeSymbol> WithSupertypes(this ITypeSymbol type)
    {
        var all = new List<INamedTypeSymbol>();
        foreach (var bound in Bounds(type))
        {
            all.AddRange(bound.WithBaseTypes());
            all.AddRange(bound.AllInterfaces);
        }

        return all;
    }

    public static IEnumerable<INamedTypeSymbol> WithBaseTypes(this ITypeSymbol type)
    {
        for (var current = type as INamedTypeSymbol; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    private static List<ITypeSymbol> Bounds(ITypeSymbol type)
    {
        List<ITypeSymbol> bounds = [type];
        for (var i = 0; i < bounds.Count; i++)
        {
            if (bounds[i] is ITypeParameterSymbol parameter)
            {
                bounds.AddRange(parameter.ConstraintTypes.Where(bound => !bounds.Contains(bound, SymbolEqualityComparer.Default)).ToList());
            }
        }

        return bounds;
    }

    // Every functional library has its own Unit, so the shape decides. A Unit with state, such as a unit of measure, is a value.
    private static bool IsUnit(ITypeSymbol type) => type.Name switch
    {
        nameof(ValueTuple) => type is INamedTypeSymbol { Arity: 0 },
        "Unit" => type is { TypeKind: TypeKind.Struct } or { TypeKind: TypeKind.Class, IsSealed: true, BaseType.SpecialType: SpecialType.System_Object }
            && !type.GetMembers().Any(member => member is IFieldSymbol or IPropertySymbol && member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }),
        _ => false,
    };
}
