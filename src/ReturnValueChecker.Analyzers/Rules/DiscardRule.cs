using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Idioms;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0011.</summary>
internal static class DiscardRule
{
    /// <param name="value">A call, with the <c>await</c> and <c>?.</c> around it.</param>
    public static Finding? Check(IOperation value, ISymbol member, Judge judge)
    {
        if (!IsDiscarded(value) || Drop.From(value) is not { Source: IInvocationOperation call, Type: { } type } drop || type.HasNoValue())
        {
            return null;
        }

        var isTask = type.AwaitedType() is not null;
        var matters = !isTask ? judge.Of(call) is { Usage: Usage.MustUse } verdict && Idiom.OfResult(call, verdict, member) is null
            : drop.IsAwaited ? !TaskVerdicts.MayLoseInner(call, judge)
            : !TaskVerdicts.IsExempt(call, judge);
        var discard = value.Parent is IVariableInitializerOperation { Parent: { } declarator } ? declarator.Syntax : value.Parent!.Syntax;
        return matters && !HasComment(discard)
            ? new(Descriptors.UnexplainedDiscard, discard.GetLocation(), call.TargetMethod, isTask ? "task from" : "result of", call.CalleeName())
            : null;
    }

    private static bool IsDiscarded(IOperation value) =>
        value.Parent is ISimpleAssignmentOperation { Target: IDiscardOperation }
        || (Locals.Storing(value) is { IsUsing: false } local && Locals.IsDiscard(local) && Locals.References(local, value).All(Locals.IsAssigned));

    // A discard can run over several lines, and the comment may end any of them.
    private static bool HasComment(SyntaxNode discard)
    {
        var lines = discard.SyntaxTree.GetText().Lines;
        var above = lines[Math.Max(0, lines.IndexOf(discard.SpanStart) - 1)];
        var nearby = TextSpan.FromBounds(above.Start, lines.GetLineFromPosition(discard.Span.End).End);
        return discard.SyntaxTree.GetRoot().DescendantTrivia(nearby).Any(trivia => IsComment(trivia) && trivia.Span.OverlapsWith(nearby));
    }

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
            or SyntaxKind.SingleLineDocumentationCommentTrivia or SyntaxKind.MultiLineDocumentationCommentTrivia;
}
