using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>Where a statement stands in the flow of its function.</summary>
internal static class Exits
{
    /// <summary>
    /// Puts <c>throw</c> or <c>return</c> before the value, and removes a <c>break</c> or bare <c>return</c> that can then not be reached.
    /// </summary>
    public static TextChange[] Leave(FindingSite site, string keyword) => Next(site.Statement) is { } next && IsBareJump(next)
        ? [Edits.Before(site.Expression, keyword), Edits.Remove(next)]
        : [Edits.Before(site.Expression, keyword)];

    public static bool IsBareJump(StatementSyntax statement) => statement is BreakStatementSyntax or ReturnStatementSyntax { Expression: null };

    public static StatementSyntax? Next(StatementSyntax? statement) => statement?.Parent is BlockSyntax or SwitchSectionSyntax
        ? statement.Parent.ChildNodes().OfType<StatementSyntax>().FirstOrDefault(sibling => sibling.SpanStart > statement.SpanStart)
        : null;

    /// <summary>Whether nothing of its function runs after the statement.</summary>
    public static bool IsLast(StatementSyntax statement)
    {
        for (SyntaxNode node = statement; node.Parent is { } parent; node = parent)
        {
            if (FindingSite.IsFunction(parent))
            {
                return true;
            }

            if (Next(node as StatementSyntax) is not (null or LocalFunctionStatementSyntax)
                || parent is not (BlockSyntax or IfStatementSyntax or ElseClauseSyntax
                    or TryStatementSyntax or CatchClauseSyntax or UsingStatementSyntax or LockStatementSyntax))
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>Whether the statement ends a branch of an <c>if</c>, a <c>switch</c> or a <c>try</c>, as an early exit does.</summary>
    public static bool EndsBranch(StatementSyntax statement) =>
        (statement.Parent is BlockSyntax block ? block.Parent : statement.Parent) is var branch
        && (branch is SwitchSectionSyntax
            ? Next(statement) is null or BreakStatementSyntax
            : branch is IfStatementSyntax or ElseClauseSyntax or CatchClauseSyntax && Next(statement) is null);
}
