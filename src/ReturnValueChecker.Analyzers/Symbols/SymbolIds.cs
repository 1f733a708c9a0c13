namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>The IDs by which models, exports and baselines name symbols, and the names by which messages do.</summary>
public static class SymbolIds
{
    /// <summary>The declaration that a call binds to, however it was written or instantiated.</summary>
    public static IMethodSymbol Declaration(this IMethodSymbol method)
    {
        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        return ExtensionBlocks.Implementation(definition.PartialDefinitionPart ?? definition);
    }

    public static string Id(this ISymbol symbol) => symbol.OriginalDefinition.GetDocumentationCommentId() ?? "";

    /// <summary>The ID of exactly this overload: unlike a documentation-comment ID, it always ends in a parameter list.</summary>
    public static string OverloadId(this IMethodSymbol declaration) => declaration.Parameters.IsEmpty ? declaration.Id() + "()" : declaration.Id();

    /// <summary>The ID of all overloads of the method.</summary>
    public static string GroupId(this IMethodSymbol declaration) => GroupId(declaration.ContainingType.Id(), declaration.Name);

    internal static string GroupId(string typeId, string methodName) =>
        typeId.Length == 0 ? "" : "M" + typeId.Substring(1) + "." + methodName.Replace('.', '#');

    /// <summary>The dotted name, with no arity. It costs far less than a display string.</summary>
    public static string FullName(this INamespaceOrTypeSymbol symbol)
    {
        var name = symbol.Name;
        for (var outer = symbol.ContainingSymbol; outer is INamespaceOrTypeSymbol { Name.Length: > 0 }; outer = outer.ContainingSymbol)
        {
            name = outer.Name + "." + name;
        }

        return name;
    }

    public static string ShortName(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol { MethodKind: MethodKind.LocalFunction } => symbol.Name,
        IMethodSymbol method => $"{method.Declaration().ContainingType.Name}.{method.Name}".TrimStart('.'),
        _ => symbol.Name,
    };
}
