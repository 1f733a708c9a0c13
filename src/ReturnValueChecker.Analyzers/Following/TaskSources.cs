using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>The calls that start work, as against those that hand over a task that somebody else holds too.</summary>
internal static class TaskSources
{
    /// <summary>For a call that returns a task. One that returns any <c>T</c>, as a cache does, only has a task for that <c>T</c>.</summary>
    public static bool StartsOne(IInvocationOperation call) =>
        (call.TargetMethod.OriginalDefinition.ReturnType.TypeKind != TypeKind.TypeParameter || call.TargetMethod.MethodKind == MethodKind.DelegateInvoke)
        && Drop.AdaptedTask(call) is null;

    /// <summary>For <c>ids.Select(SendAsync)</c> and the like, what the selector returns; null for any other call.</summary>
    public static List<IOperation>? Projected(IInvocationOperation call) =>
        call.TargetMethod.Name is "Select" or "ConvertAll" && call.Type.TaskElement() is not null ? Started(call.Arguments.LastOrDefault()?.Value) : null;

    /// <summary>Whether the task itself may be null, as one that is looked up may.</summary>
    public static bool MayGiveNull(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.IsAsync || method.ReturnType.IsValueType || method.ReturnNullableAnnotation == NullableAnnotation.NotAnnotated)
        {
            return method.MethodKind == MethodKind.DelegateInvoke;
        }

        // Without nullable annotations, only the name and the body can tell.
        return method.ReturnNullableAnnotation == NullableAnnotation.Annotated
            || method.MethodKind == MethodKind.DelegateInvoke
            || method.Name.EndsWith("Task", StringComparison.Ordinal)
            || (method.Declaration().DeclaringSyntaxReferences is [var source, ..] && Returned(source.GetSyntax()).Any(MayBeNull));
    }

    private static List<IOperation>? Started(IOperation? selector)
    {
        if (selector is null)
        {
            return null;
        }

        var results = Lambdas.Results(selector);
        var isAsync = selector is IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Symbol.IsAsync: true } };
        return isAsync || results.TrueForAll(result => result is IMethodReferenceOperation || (result is IInvocationOperation inner && StartsOne(inner))) ? results : null;
    }

    private static IEnumerable<ExpressionSyntax> Returned(SyntaxNode method) => method.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax)
        .Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression)
        .OfType<ExpressionSyntax>();

    private static bool MayBeNull(ExpressionSyntax value) => value switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax callee } => callee.Name.Identifier.ValueText.EndsWith("OrDefault", StringComparison.Ordinal),
        ConditionalExpressionSyntax choice => MayBeNull(choice.WhenTrue) || MayBeNull(choice.WhenFalse),
        _ => value.Kind() is not (SyntaxKind.InvocationExpression or SyntaxKind.ThrowExpression),
    };
}
