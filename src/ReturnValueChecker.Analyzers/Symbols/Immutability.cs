namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>Tells from declarations what cannot change. A reference assembly keeps a struct's private fields, so consumers agree.</summary>
internal static class Immutability
{
    // A generic struct can hold ever larger instances of itself.
    private const int DeepestNesting = 6;

    /// <summary>Whether it is a struct with state, none of which its methods can change.</summary>
    public static bool IsUnchangingStruct(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_DateTime || (type.TypeKind == TypeKind.Struct && HasOnlyReadOnlyState(type) && IsPlainValue(type));

    /// <summary>Whether a copy of such a value gives no way to change anything else.</summary>
    public static bool IsPlainValue(ITypeSymbol type) => IsPlainValue(type, DeepestNesting);

    private static bool HasOnlyReadOnlyState(ITypeSymbol type) =>
        Fields(type) is { Count: > 0 } fields && (type.IsReadOnly || fields.TrueForAll(field => field.IsReadOnly));

    private static bool IsPlainValue(ITypeSymbol type, int depth) => type switch
    {
        // A native integer is most often a handle.
        { SpecialType: SpecialType.System_IntPtr or SpecialType.System_UIntPtr } => false,
        { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String } or { TypeKind: TypeKind.Enum } => true,
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.All(bound => bound.Name.StartsWith("ICompara", StringComparison.Ordinal) || bound.Name == "IEquatable"),
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => IsPlainValue(nullable.TypeArguments[0], depth),
        _ when IsKnownImmutable(type) => true,
        { TypeKind: TypeKind.Struct } => depth > 0 && Fields(type).TrueForAll(field => field.RefKind == RefKind.None && IsPlainValue(field.Type, depth - 1)),
        _ => false,
    };

    // The platform's reference assemblies have stand-ins for their structs' fields.
    private static bool IsKnownImmutable(ITypeSymbol type) =>
        type.IsIn("System.Collections.Immutable")
        || type.Is("System.Numerics", "BigInteger")
        || (type.Name is "Uri" or "Version" or "Type" or "ReadOnlySpan" or "ReadOnlyMemory" && type.IsIn("System"));

    private static List<IFieldSymbol> Fields(ITypeSymbol type) => [.. type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic)];
}
