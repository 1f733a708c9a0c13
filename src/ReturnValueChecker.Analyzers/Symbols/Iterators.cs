using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Symbols;

internal static class Iterators
{
    /// <summary>Whether the method's source is at hand, and yields.</summary>
    public static bool Include(IMethodSymbol method)
    {
        if (method.ReturnType.Name is not ("IEnumerable" or "IEnumerator" or "IAsyncEnumerator"))
        {
            return false;
        }

        var definition = (method.ReducedFrom ?? method).OriginalDefinition;
        return (definition.PartialImplementationPart ?? definition).DeclaringSyntaxReferences is [var source, ..]
            && source.GetSyntax() is var declaration
            && declaration.DescendantNodes(node => node == declaration || HoldsOwnStatements(node)).Any(node => node is YieldStatementSyntax);
    }

    private static bool HoldsOwnStatements(SyntaxNode node) => node is not (ExpressionSyntax or LocalFunctionStatementSyntax);
}
