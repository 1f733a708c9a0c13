using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Awaits a task in a function that is async or returns a task. If the task's result is must-use, that is then reported in turn.</summary>
internal static class MissingAwait
{
    public static Repair? For(DropSite site)
    {
        if (site.Function is not { } function || Await(site) is not { } changes || HoldsStackOnlyLocals(site))
        {
            return null;
        }

        // Behind '??' the checker would no longer see that the task's result is dropped.
        var isEvident = site.Expression is not ConditionalAccessExpressionSyntax || site.Drop.Type?.AwaitedType()?.HasNoValue() == true;
        if (function.IsAsync || site.FunctionSyntax is CompilationUnitSyntax)
        {
            return new("Await the task", isEvident, changes);
        }

        return Awaits.IsTask(function.ReturnType) && MakeAsync(site, function) is { } conversion
            ? new("Await the task, and make the function async", isEvident, [.. conversion, .. changes])
            : null;
    }

    private static TextChange[]? Await(DropSite site)
    {
        var (type, compilation) = (site.Operation.PastConditionalAccess().Type, site.Model.Compilation);
        if (site.Expression is not ConditionalAccessExpressionSyntax)
        {
            return Awaits.Of(site.Expression, type, compilation);
        }

        // Awaiting the null that '?.' gives would throw.
        var completed = type.Is(Awaits.Tasks, "ValueTask") ? "default"
            : type.Is(Awaits.Tasks, "Task") ? compilation.GetTypeByMetadataName($"{Awaits.Tasks}.Task")?.ToMinimalDisplayString(site.Model, site.Expression.SpanStart) + ".CompletedTask"
            : null;
        return completed is null ? null : Awaits.Of(site.Expression, type, compilation, $" ?? {completed}");
    }

    // The compiler finds such a local that lives across an await only when it emits, which a trial does not.
    private static bool HoldsStackOnlyLocals(DropSite site) =>
        site.Model.LookupSymbols(site.Expression.SpanStart).Any(symbol => symbol is ILocalSymbol { Type.IsRefLikeType: true } or ILocalSymbol { IsRef: true });

    private static List<TextChange>? MakeAsync(DropSite site, IMethodSymbol function)
    {
        var start = site.FunctionSyntax switch
        {
            MethodDeclarationSyntax method when !method.Modifiers.Any(SyntaxKind.PartialKeyword) => method.ReturnType,
            LocalFunctionStatementSyntax local => local.ReturnType,
            AnonymousFunctionExpressionSyntax lambda => (SyntaxNode)lambda,
            _ => null,
        };
        if (start is null)
        {
            return null;
        }

        List<TextChange> changes = [Edits.Before(start, "async ")];
        var hasResult = function.ReturnType is INamedTypeSymbol { Arity: 1 };
        foreach (var exit in site.FunctionSyntax.DescendantNodes(node => node == site.FunctionSyntax || !DropSite.IsFunction(node)).OfType<ReturnStatementSyntax>())
        {
            if (exit.Expression is not { } task || site.Model.GetOperation(task) is not { } operation || Rewrite(exit, task, operation, hasResult) is not { } rewritten)
            {
                return null;
            }

            changes.AddRange(rewritten);
        }

        return InactiveReturns(site.FunctionSyntax) ? null : changes;
    }

    private static bool InactiveReturns(SyntaxNode function) => InactiveCode.In(function).Any(text => text.ToString().Contains("return"));

    private static TextChange[]? Rewrite(ReturnStatementSyntax exit, ExpressionSyntax task, IOperation operation, bool hasResult)
    {
        var isLast = exit.Parent is BlockSyntax { Parent: { } owner } && DropSite.IsFunction(owner);
        if (!hasResult && (operation is IPropertyReferenceOperation { Property.Name: "CompletedTask" } || (operation is IDefaultValueOperation && operation.Type?.IsValueType == true)))
        {
            return [isLast ? Edits.Remove(exit) : new(TextSpan.FromBounds(exit.ReturnKeyword.Span.End, task.Span.End), "")];
        }

        if (hasResult && operation is IInvocationOperation { TargetMethod: { Name: "FromResult" } wrapper } && Awaits.IsTask(wrapper.ContainingType)
            && task is InvocationExpressionSyntax { ArgumentList: { Arguments: [{ NameColon: null }] } arguments })
        {
            return [new(TextSpan.FromBounds(task.SpanStart, arguments.OpenParenToken.Span.End), ""), new(arguments.CloseParenToken.Span, "")];
        }

        if (task is not (InvocationExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax or BaseObjectCreationExpressionSyntax))
        {
            return null;
        }

        var awaiting = Awaits.Of(task, operation.Type, operation.SemanticModel!.Compilation);
        var keyword = TextSpan.FromBounds(exit.SpanStart, Edits.EndOfBlanksAfter(exit.ReturnKeyword));
        return hasResult ? awaiting
            : isLast ? [new(keyword, ""), .. awaiting]
            : exit.Parent is BlockSyntax or SwitchSectionSyntax
                ? [new(keyword, ""), .. awaiting, Edits.After(exit, Edits.Separator(exit.SyntaxTree.GetText(), exit.SpanStart) + "return;")]
                : [new(keyword, "{ "), .. awaiting, Edits.After(exit, " return; }")];
    }
}
