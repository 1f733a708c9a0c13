using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>The declaration that takes a method's attribute.</summary>
public sealed record MarkSite(Document Document, SyntaxNode Declaration)
{
    /// <summary>Just after the existing attributes, which may be under an <c>#if</c> that the method is not.</summary>
    public int Position => Declaration.ChildNodesAndTokens().First(child => child.AsNode() is not AttributeListSyntax).SpanStart;

    /// <summary>Where the method's name stands, which identifies the declaration in every compilation of the file.</summary>
    public int NamePosition =>
        ((Declaration as MethodDeclarationSyntax)?.Identifier ?? ((LocalFunctionStatementSyntax)Declaration).Identifier).SpanStart;

    /// <summary>Null when the method has no source that a person maintains, or its project lacks the attribute.</summary>
    public static async Task<MarkSite?> Of(IMethodSymbol method, Solution solution, CancellationToken cancellation)
    {
        var definition = method.PartialDefinitionPart ?? method;
        if (!Markability.AcceptsAttributes(definition) || (definition.PartialImplementationPart is null && GeneratedCode.IsGenerated(definition)))
        {
            return null;
        }

        var parts = new[] { definition, definition.PartialImplementationPart }.OfType<IMethodSymbol>();
        foreach (var reference in parts.SelectMany(part => part.DeclaringSyntaxReferences))
        {
            if (solution.GetDocument(reference.SyntaxTree) is { } document
                && await reference.GetSyntaxAsync(cancellation).ConfigureAwait(false)
                    is (MethodDeclarationSyntax or LocalFunctionStatementSyntax) and var declaration
                && await document.IsEditable(cancellation).ConfigureAwait(false)
                && await HasAttribute(document, cancellation).ConfigureAwait(false))
            {
                return new(document, declaration);
            }
        }

        return null;
    }

    private static async Task<bool> HasAttribute(Document document, CancellationToken cancellation)
    {
        foreach (var copy in await document.Copies(cancellation).ConfigureAwait(false))
        {
            var compilation = await copy.Project.GetCompilationAsync(cancellation).ConfigureAwait(false);
            if (compilation?.Assembly.GetTypeByMetadataName($"{Contract.Namespace}.{Contract.IgnorableReturnValue}") is null)
            {
                return false;
            }
        }

        return true;
    }
}
