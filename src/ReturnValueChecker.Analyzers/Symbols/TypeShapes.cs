namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>What a type's declaration shows, with no marks or models.</summary>
public static class TypeShapes
{
    /// <summary>Whether a result of this type carries nothing that could be judged.</summary>
    public static bool HasNoValue(this ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Void || type.TypeKind is TypeKind.Dynamic or TypeKind.Error || (type.SpecialType == SpecialType.None && IsUnit(type));

    /// <summary>What awaiting a value of this type gives, which may be <c>void</c>; null when it is not awaitable.</summary>
    public static ITypeSymbol? AwaitedType(this ITypeSymbol type) =>
        ParameterlessMethod(type, WellKnownMemberNames.GetAwaiter) is { } getAwaiter
            ? ParameterlessMethod(getAwaiter.ReturnType, WellKnownMemberNames.GetResult)?.ReturnType
            : null;

    public static bool IsException(this ITypeSymbol type) => type.WithBaseTypes().Any(candidate => candidate.Is("System", nameof(Exception)));

    public static bool Is(this ITypeSymbol? type, string namespaceName, string name) =>
        type?.Name == name && type.ContainingType is null && type.ContainingNamespace?.FullName() == namespaceName;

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

    private static IEnumerable<INamedTypeSymbol> WithBaseTypes(this ITypeSymbol type)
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

    private static IMethodSymbol? ParameterlessMethod(ITypeSymbol type, string name)
    {
        if (type.SpecialType != SpecialType.None)
        {
            return null;
        }

        foreach (var candidate in type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter ? type.WithSupertypes() : type.WithBaseTypes())
        {
            foreach (var member in candidate.GetMembers(name))
            {
                if (member is IMethodSymbol { IsStatic: false, Parameters.IsEmpty: true, Arity: 0 } method)
                {
                    return method;
                }
            }
        }

        return null;
    }
}
