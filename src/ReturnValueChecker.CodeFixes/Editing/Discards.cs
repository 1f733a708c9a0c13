using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>Writes explicit discards.</summary>
public static class Discards
{
    /// <summary>The changes that discard the values dropped at these places, leaving out any where a discard would not compile.</summary>
    public static async Task<List<TextChange>> For(Document document, IEnumerable<TextSpan> drops, CancellationToken cancellation)
    {
        var changes = new List<TextChange>();
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var spareNames = new Lazy<Queue<string>>(() => SpareNames(text.ToString(), drops.Count()));
        foreach (var span in drops.Distinct().OrderBy(span => span.Start))
        {
            var sites = await FindingSite.Everywhere(document, span, cancellation).ConfigureAwait(false);
            if (sites.Count == 0 || !sites.TrueForAll(HasValue))
            {
                continue;
            }

            var isTaken = sites.Exists(site => !site.Model.LookupSymbols(span.Start, name: "_").IsEmpty);
            if (sites.TrueForAll(site => site.StandsAlone))
            {
                changes.AddRange(isTaken ? IntoLocal(sites[0].Expression, $"var {spareNames.Value.Dequeue()} = ") : [Edits.Insert(span.Start, "_ = ")]);
            }
            else if (UnusedLocal(sites[0]) is { Parent: { } declaration } local)
            {
                changes.Add(isTaken
                    ? new(local.Identifier.Span, spareNames.Value.Dequeue())
                    : new(TextSpan.FromBounds(declaration.SpanStart, local.Identifier.Span.End), "_"));
            }
        }

        return changes;
    }

    // As a statement, a?.M() may return a type that has no null. As a value it may not.
    private static bool HasValue(FindingSite site) =>
        site.Drop.Type is { SpecialType: not SpecialType.System_Void } type
        && (site.Expression is not ConditionalAccessExpressionSyntax || type.IsReferenceType || (type.IsValueType && !type.IsRefLikeType));

    // 'new()' takes its type from the declaration, and so cannot do without it.
    private static VariableDeclaratorSyntax? UnusedLocal(FindingSite site) =>
        site.Expression is not ImplicitObjectCreationExpressionSyntax
        && Awaiting(site.Expression).Parent?.Parent is VariableDeclaratorSyntax local
        && local.Parent is VariableDeclarationSyntax { Variables.Count: 1 } declaration
        && declaration.Parent is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0, Modifiers.Count: 0, Parent: { } scope }
        && !IsNamedAgain(local.Identifier, scope is BlockSyntax ? scope : scope.Parent!)
            ? local
            : null;

    // A finding on a task's result is on the call, within 'await call.ConfigureAwait(false)'.
    private static SyntaxNode Awaiting(ExpressionSyntax call) =>
        call.Ancestors().FirstOrDefault(node => node.SpanStart != call.SpanStart) as AwaitExpressionSyntax ?? call;

    private static bool IsNamedAgain(SyntaxToken name, SyntaxNode scope) =>
        scope.DescendantNodes().OfType<IdentifierNameSyntax>().Any(other => other.Identifier.ValueText == name.ValueText)
        || InactiveCode.Mentions(scope, name.ValueText);

    // Where '_' names a variable, '_ =' would assign to it. Unused-value rules take _1 and _2 for discards too.
    private static Queue<string> SpareNames(string text, int count) =>
        new(Enumerable.Range(1, int.MaxValue - 1).Select(number => $"_{number}").Where(name => !text.Contains(name)).Take(count));

    private static TextChange[] IntoLocal(ExpressionSyntax expression, string declaration) => expression.Parent switch
    {
        ExpressionStatementSyntax { Parent: BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax } =>
            [Edits.Before(expression, declaration)],
        ExpressionStatementSyntax statement => [Edits.Before(expression, "{ " + declaration), Edits.After(statement, " }")],
        LambdaExpressionSyntax => [Edits.Before(expression, "{ " + declaration), Edits.After(expression, "; }")],
        ArrowExpressionClauseSyntax { Parent: { } member } arrow when member.GetLastToken().IsKind(SyntaxKind.SemicolonToken) =>
            [new(arrow.ArrowToken.Span, "{"), Edits.Before(expression, declaration), Edits.After(member, " }")],

        // The head of a 'for' has no room for a declaration.
        _ => [],
    };
}
