using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Reads the branches of <c>#if</c> that were not compiled, which only their tokens can speak for.</summary>
public static class InactiveCode
{
    /// <summary>Whether the method may return something else in another configuration.</summary>
    /// <param name="isCompiledElsewhere">Tells which inactive text some other compilation analyses.</param>
    public static bool MayChangeResult(SyntaxNode declaration, Func<SyntaxTrivia, bool> isCompiledElsewhere)
    {
        if (!declaration.ContainsDirectives)
        {
            return false;
        }

        var results = declaration.DescendantNodes().Where(node => node is ReturnStatementSyntax or ArrowExpressionClauseSyntax).ToList();
        var body = declaration.ChildNodes().FirstOrDefault(node => node is BlockSyntax or ArrowExpressionClauseSyntax) ?? declaration;
        var returned = new HashSet<string>(results.Select(result => Joined(result.DescendantTokens())));
        var names = new HashSet<string>(
            results.SelectMany(result => result.DescendantNodes()).OfType<IdentifierNameSyntax>().Select(name => name.Identifier.Text));
        return In(body).Any(text => !isCompiledElsewhere(text)
            && (!IsBetweenStatements(text) || Interferes([.. SyntaxFactory.ParseTokens(text.ToString())], returned, names)));
    }

    public static IEnumerable<SyntaxTrivia> In(SyntaxNode node) =>
        node.DescendantTrivia(child => child.ContainsDirectives).Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    /// <summary>Whether the text stands in an inactive branch within the node, even as part of a longer word.</summary>
    public static bool Mentions(SyntaxNode node, string text) => In(node).Any(inactive => inactive.ToString().Contains(text));

    private static bool IsBetweenStatements(SyntaxTrivia text) =>
        text.Token.Parent is BlockSyntax block ? text.Token == block.CloseBraceToken || block.Parent is StatementSyntax
        : text.Token.Parent?.FirstAncestorOrSelf<StatementSyntax>() is { } statement
            && (statement.GetFirstToken() == text.Token
                || statement is not (ReturnStatementSyntax or LocalDeclarationStatementSyntax
                or ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax }));

    private static bool Interferes(List<SyntaxToken> tokens, HashSet<string> returned, HashSet<string> names)
    {
        for (var i = 0; i + 1 < tokens.Count; i++)
        {
            var (token, next) = (tokens[i], tokens[i + 1]);
            var interferes = token.Kind() switch
            {
                SyntaxKind.ReturnKeyword =>
                    !returned.Contains(Joined(tokens.Skip(i).TakeWhile(part => !part.IsKind(SyntaxKind.SemicolonToken))) + " ;"),
                SyntaxKind.RefKeyword or SyntaxKind.OutKeyword or SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken =>
                    names.Contains(next.Text),
                _ => names.Contains(token.Text)
                    && (SyntaxFacts.IsAssignmentExpressionOperatorToken(next.Kind())
                        || next.Kind() is SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken),
            };
            if (interferes)
            {
                return true;
            }
        }

        return false;
    }

    private static string Joined(IEnumerable<SyntaxToken> tokens) => string.Join(" ", tokens.Select(token => token.Text));
}
