using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>
/// Tells whether a function can be left at a statement, by <c>throw</c> or <c>return</c>, without cutting off what must still run.
/// </summary>
internal static class EarlyExits
{
    private static readonly string[] Releases = ["Exit", "Release", "Unlock", "Dispose", "Close", "Free", "Return"];

    public static bool CutOffNothing(FindingSite site) => !IsFollowedInItsBlock(site) && !SkipsRelease(site);

    /// <summary>Whether some run of the function does not come by the statement.</summary>
    public static bool IsConditional(FindingSite site)
    {
        var function = site.FunctionSyntax;
        var isInBranch = site.Expression.Ancestors().TakeWhile(node => node != function)
            .Any(node => node is IfStatementSyntax or SwitchSectionSyntax or CatchClauseSyntax);
        return isInBranch || function.DescendantNodes(node => node == function || !FindingSite.IsFunction(node))
            .Any(node => node is ReturnStatementSyntax && node.SpanStart < site.Expression.SpanStart);
    }

    private static bool IsFollowedInItsBlock(FindingSite site) =>
        site.Statement is { } statement
        && ((Exits.Next(statement) is { } next and not LocalFunctionStatementSyntax && !Exits.IsBareJump(next))
            || InactiveCode.In(statement.Parent!).Any(text => text.SpanStart > statement.SpanStart));

    // Unlike 'using', 'lock' and 'finally', a plain call further down would no longer run.
    private static bool SkipsRelease(FindingSite site) => site.MemberOperations.OfType<IInvocationOperation>().Any(call =>
        call.Syntax.SpanStart > site.Expression.SpanStart
        && call.EnclosingFunction() == site.Operation.EnclosingFunction()
        && Releases.Any(release => call.TargetMethod.Name.StartsWith(release, StringComparison.Ordinal))
        && !IsInFinallyAround(site, call.Syntax));

    private static bool IsInFinallyAround(FindingSite site, SyntaxNode call) =>
        call.Ancestors()
            .OfType<FinallyClauseSyntax>()
            .Any(clause => clause.Parent!.Contains(site.Expression) && !clause.Contains(site.Expression));
}
