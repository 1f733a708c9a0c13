using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Makes a function that returns a task <c>async</c>, and rewrites what it returns.</summary>
internal static class AsyncFunctions
{
    /// <summary>Null when the function cannot be converted, or would then mean something else.</summary>
    public static List<TextChange>? Convert(FindingSite site, IMethodSymbol function)
    {
        var syntax = site.FunctionSyntax;
        var (start, expressionBody) = syntax switch
        {
            MethodDeclarationSyntax method when !method.Modifiers.Any(SyntaxKind.PartialKeyword) =>
                (method.ReturnType, method.ExpressionBody?.Expression),
            LocalFunctionStatementSyntax local => (local.ReturnType, local.ExpressionBody?.Expression),
            AnonymousFunctionExpressionSyntax lambda => ((SyntaxNode?)lambda, lambda.ExpressionBody),
            _ => (null, null),
        };
        if (start is null || !function.ReturnType.IsTask() || WouldChangeACopy(function) || InactiveCode.Mentions(syntax, "return"))
        {
            return null;
        }

        var hasResult = function.ReturnType is INamedTypeSymbol { Arity: 1 };
        var exits = syntax.DescendantNodes(node => node == syntax || !FindingSite.IsFunction(node)).OfType<ReturnStatementSyntax>();
        List<TextChange[]?> rewritten = expressionBody is null
            ? [.. exits.Select(exit => hasResult ? ResultOf(exit.Expression, site.Model, hasResult) : WithoutResult(exit, site.Model))]
            : [ResultOf(expressionBody, site.Model, hasResult)];
        return rewritten.Contains(null) ? null : [Edits.Before(start, "async "), .. rewritten.SelectMany(changes => changes!)];
    }

    // An async method of a struct works on a copy of it.
    private static bool WouldChangeACopy(IMethodSymbol function) =>
        function is { IsStatic: false, IsReadOnly: false, ContainingType.IsValueType: true }
        && function.MethodKind is MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation;

    private static TextChange[]? ResultOf(ExpressionSyntax? task, SemanticModel model, bool hasResult)
    {
        if (task is not (InvocationExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax or BaseObjectCreationExpressionSyntax)
            || model.GetOperation(task) is not { } operation)
        {
            return null;
        }

        var isWrapped = operation is IInvocationOperation { TargetMethod.Name: "FromResult" } && Outcomes.IsReadyTask(operation);
        return hasResult && isWrapped && task is InvocationExpressionSyntax { ArgumentList: { Arguments: [{ NameColon: null }] } arguments }
            ? [new(TextSpan.FromBounds(task.SpanStart, arguments.OpenParenToken.Span.End), ""), new(arguments.CloseParenToken.Span, "")]
            : Awaits.Of(task, operation.Type, model.Compilation);
    }

    private static TextChange[]? WithoutResult(ReturnStatementSyntax exit, SemanticModel model)
    {
        var isLast = exit.Parent is BlockSyntax { Parent: { } owner } && FindingSite.IsFunction(owner);
        if (exit.Expression is { } task
            && model.GetOperation(task) is IPropertyReferenceOperation { Property.Name: "CompletedTask" }
                or IDefaultValueOperation { Type.IsValueType: true })
        {
            return [isLast ? Edits.Remove(exit) : new(TextSpan.FromBounds(exit.ReturnKeyword.Span.End, task.Span.End), "")];
        }

        if (ResultOf(exit.Expression, model, hasResult: false) is not { } awaiting)
        {
            return null;
        }

        var keyword = TextSpan.FromBounds(exit.SpanStart, Edits.EndOfBlanksAfter(exit.ReturnKeyword));
        return isLast ? [new(keyword, ""), .. awaiting]
            : exit.Parent is BlockSyntax or SwitchSectionSyntax
                ? [new(keyword, ""), .. awaiting, Edits.After(exit, Edits.Separator(exit.SyntaxTree.GetText(), exit.SpanStart) + "return;")]
                : [new(keyword, "{ "), .. awaiting, Edits.After(exit, " return; }")];
    }
}
