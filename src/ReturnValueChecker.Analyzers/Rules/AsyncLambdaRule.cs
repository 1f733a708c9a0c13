using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Idioms;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0008.</summary>
internal static class AsyncLambdaRule
{
    public static Finding? Check(IAnonymousFunctionOperation lambda, Judge judge) =>
        lambda.Symbol is { IsAsync: true, ReturnsVoid: true } && lambda.Parent is IDelegateCreationOperation creation && Awaits(lambda.Syntax)
            ? OfVoidDelegate(lambda, creation, judge)
            : null;

    private static Finding? OfVoidDelegate(IAnonymousFunctionOperation lambda, IOperation creation, Judge judge)
    {
        if (Callbacks.IsEventHandler(creation.Type) || Runner(creation, judge) is not { } runner)
        {
            return null;
        }

        var callee = (runner as IInvocationOperation)?.TargetMethod ?? (ISymbol)runner.Type!;
        var name = (runner as IInvocationOperation)?.CalleeName() ?? callee.Name;
        var keyword = ((AnonymousFunctionExpressionSyntax)lambda.Syntax).AsyncKeyword;
        return new(Descriptors.AsyncVoidLambda, keyword.GetLocation(), callee, name, Remedy(callee));
    }

    // Without an await, the lambda has finished when it returns.
    private static bool Awaits(SyntaxNode lambda) =>
        lambda.DescendantTokens(node => node == lambda || node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    /// <summary>The call that runs the delegate and takes it to have finished. A delegate in a local is followed to its uses.</summary>
    private static IOperation? Runner(IOperation value, Judge judge)
    {
        while (value.Parent is IConversionOperation or IConditionalOperation { Type: not null } or IDelegateCreationOperation)
        {
            value = value.Parent;
        }

        return Locals.Storing(value) is { } local
            ? Locals.References(local, value).Select(use => DirectRunner(use, judge)).FirstOrDefault(runner => runner is not null)
            : DirectRunner(value, judge);
    }

    private static IOperation? DirectRunner(IOperation value, Judge judge)
    {
        if (value.Parent is IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke } invocation)
        {
            return invocation;
        }

        // Parallel.Invoke takes its delegates as a params array.
        var argument = value.Ancestors().FirstOrDefault(holder => holder is IArgumentOperation || !holder.IsImplicit) as IArgumentOperation;
        return argument is null || Callbacks.RunLater(argument, judge) ? null : argument.Parent;
    }

    private static string Remedy(ISymbol callee) => callee switch
    {
        IMethodSymbol { MethodKind: MethodKind.DelegateInvoke } => "Declare it as a Func<Task>, and await the call.",
        _ when callee.ContainingType.Is("System.Threading.Tasks", "Parallel") => "Use 'Parallel.ForEachAsync' or 'Task.WhenAll'.",
        IMethodSymbol { Name: "ForEach" } => "Use a 'foreach' loop, or 'Task.WhenAll'.",
        ITypeSymbol => "Use 'Task.Run'.",
        _ => "Use an overload that takes a Func<Task>, or do the work without 'await'.",
    };
}
