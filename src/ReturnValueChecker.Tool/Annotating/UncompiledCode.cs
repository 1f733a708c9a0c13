using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>
/// The branches of <c>#if</c> that no project compiles in any of its target frameworks, such as those for another configuration.
/// </summary>
internal sealed class UncompiledCode
{
    private readonly HashSet<Place> branches = [];
    private readonly HashSet<string> declaredNames = [];

    public static async Task<UncompiledCode> In(Solution solution, CancellationToken cancellation)
    {
        var code = new UncompiledCode();
        var documents = solution.Projects.SelectMany(project => project.Documents).Where(document => document.SupportsSyntaxTree);
        foreach (var file in documents.GroupBy(document => document.FilePath))
        {
            var versions =
                await Task.WhenAll(file.Select(async document => InactiveCode.In((await document.GetSyntaxRootAsync(cancellation))!).ToList()));
            foreach (var text in versions.SelectMany(version => version))
            {
                if (versions.All(version => version.Exists(other => other.Span.OverlapsWith(text.Span)))
                    && code.branches.Add(Place.Of(text.GetLocation())))
                {
                    code.AddNames([.. SyntaxFactory.ParseTokens(text.ToString())]);
                }
            }
        }

        return code;
    }

    public bool IsCompiledElsewhere(SyntaxTrivia inactive) => !branches.Contains(Place.Of(inactive.GetLocation()));

    /// <summary>Whether an override of the method may stand there.</summary>
    public bool MayDeclare(IMethodSymbol method) => declaredNames.Contains(method.Name);

    // A declaration's name follows a type, or an interface and a dot after a type.
    private void AddNames(List<SyntaxToken> tokens)
    {
        for (var i = 1; i + 1 < tokens.Count; i++)
        {
            var before = i >= 3 && tokens[i - 1].IsKind(SyntaxKind.DotToken) ? tokens[i - 3] : tokens[i - 1];
            if (tokens[i + 1].Kind() is SyntaxKind.OpenParenToken or SyntaxKind.LessThanToken
                && (SyntaxFacts.IsPredefinedType(before.Kind())
                    || before.Kind() is SyntaxKind.IdentifierToken or SyntaxKind.GreaterThanToken
                        or SyntaxKind.QuestionToken or SyntaxKind.CloseBracketToken))
            {
                _ = declaredNames.Add(tokens[i].ValueText);
            }
        }
    }
}
