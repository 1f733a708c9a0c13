namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>C# 14 extension blocks, which the Roslyn that we compile against does not know.</summary>
internal static class ExtensionBlocks
{
    private const TypeKind Extension = (TypeKind)14;

    /// <summary>For a member of an extension block, the static method that implements it and that models name; otherwise the method.</summary>
    public static IMethodSymbol Implementation(IMethodSymbol method) =>
        method.ContainingType?.TypeKind == Extension
        && typeof(IMethodSymbol).GetProperty("AssociatedExtensionImplementation")?.GetValue(method) is IMethodSymbol implementation
            ? implementation.OriginalDefinition
            : method;
}
