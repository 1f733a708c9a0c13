using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>Predicts CS4014, so that a dropped task is reported once. A test holds it against the compiler.</summary>
internal static class CompilerWarning
{
    public static bool ReportsUnawaited(IExpressionStatementOperation statement, ISymbol member) =>
        statement.Operation is IInvocationOperation call && (call.TargetMethod.IsAsync || CouldAwait(statement, member));

    private static bool CouldAwait(IOperation statement, ISymbol member)
    {
        var function = statement.EnclosingFunction();
        var method = (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol ?? member as IMethodSymbol;
        return method is { IsAsync: true } or { Name: WellKnownMemberNames.TopLevelStatementsEntryPointMethodName }
            && !statement.Ancestors().TakeWhile(ancestor => ancestor != function).Any(ancestor => ancestor.Kind == OperationKind.Lock)
            && !statement.Syntax.Ancestors().Any(IsUnsafe);
    }

    private static bool IsUnsafe(SyntaxNode node) =>
        node is UnsafeStatementSyntax
        || ((node as MemberDeclarationSyntax)?.Modifiers ?? (node as LocalFunctionStatementSyntax)?.Modifiers ?? default).Any(SyntaxKind.UnsafeKeyword);
}
