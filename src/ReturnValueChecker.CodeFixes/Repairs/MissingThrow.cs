using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingThrow
{
    public static Repair? For(FindingSite site) =>
        site.Drop.Type?.IsException() == true && site.Expression is not ConditionalAccessExpressionSyntax
            ? new("Throw the exception", IsEvident(site), Exits.Leave(site, "throw "))
            : null;

    // With no condition, a function that works today would never work again.
    private static bool IsEvident(FindingSite site) =>
        IsNew(site.Operation)
        && Effects.AreNone(site.Operation)
        && (EarlyExits.IsConditional(site) || IsThrowHelper(site.Function))
        && EarlyExits.CutOffNothing(site);

    // Any other method that returns an exception may just as well return a stored one, or null when all went well.
    private static bool IsNew(IOperation exception) =>
        exception is IObjectCreationOperation
        || (exception is IInvocationOperation call
            && call.TargetMethod.Declaration().DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is MethodDeclarationSyntax factory
            && SoleResult(factory) is BaseObjectCreationExpressionSyntax);

    private static ExpressionSyntax? SoleResult(MethodDeclarationSyntax method) =>
        method.ExpressionBody?.Expression ?? (method.Body?.Statements is [ReturnStatementSyntax only] ? only.Expression : null);

    private static bool IsThrowHelper(IMethodSymbol? function) =>
        Regex.IsMatch(function?.Name ?? "", "^(Fail$|Throw(?!If|[a-z]))")
        || function?.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute") == true;
}
