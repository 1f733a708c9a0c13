using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>
/// The analyzer keeps quiet about a statement that does not bind. But what is missing can also excuse a statement that does:
/// an assertion that expects its lambda to throw, an attribute, or a base type that says a result may be dropped.
/// </summary>
internal static class UnresolvedCode
{
    public static bool Surrounds(Diagnostic finding, Compilation compilation, CancellationToken cancellation)
    {
        if (finding.Location.SourceTree is not { } tree)
        {
            return false;
        }

        var model = compilation.GetSemanticModel(tree);
        var node = tree.GetRoot(cancellation).FindNode(finding.Location.SourceSpan, getInnermostNodeForTie: true);
        var call = node is AwaitExpressionSyntax awaiting ? awaiting.Expression : node;
        var callee = model.GetSymbolInfo(call, cancellation).Symbol as IMethodSymbol;
        return node.AncestorsAndSelf().OfType<AnonymousFunctionExpressionSyntax>()
            .Any(lambda => HasUnknownReceiver(lambda, model, cancellation))
            || node.Ancestors().OfType<MethodDeclarationSyntax>()
                .Any(method => MayExpectException(model.GetDeclaredSymbol(method, cancellation)))
            || (finding.Id == Codes.DroppedResult && callee is not null && MayInheritUnknownMark(callee));
    }

    private static bool HasUnknownReceiver(AnonymousFunctionExpressionSyntax lambda, SemanticModel model, CancellationToken cancellation) =>
        model.GetTypeInfo(lambda, cancellation).ConvertedType is null or { TypeKind: TypeKind.Error }
        || (lambda.Parent is ArgumentSyntax { Parent.Parent: { } call } && model.GetOperation(call, cancellation) is { Kind: OperationKind.Invalid });

    private static bool MayExpectException(ISymbol? member) =>
        member?.GetAttributes()
            .Select(attribute => attribute.AttributeClass)
            .Any(type => type is { TypeKind: TypeKind.Error } && type.Name.Contains("Exception", StringComparison.Ordinal)) == true;

    private static bool MayInheritUnknownMark(IMethodSymbol callee) =>
        (callee.IsOverride && callee.OverriddenMethod is null)
        || callee.GetAttributes().Concat(callee.GetReturnTypeAttributes())
            .Any(attribute => attribute.AttributeClass?.TypeKind == TypeKind.Error);
}
