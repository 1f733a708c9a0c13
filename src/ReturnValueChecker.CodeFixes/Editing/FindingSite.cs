using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Drops;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>The expression that a finding is on, as one compilation sees it.</summary>
public sealed class FindingSite
{
    private FindingSite(SemanticModel model, ExpressionSyntax expression, IOperation operation) =>
        (Model, Expression, Operation) = (model, expression, operation);

    public SemanticModel Model { get; }

    public ExpressionSyntax Expression { get; }

    public IOperation Operation { get; }

    public Drop Drop => Drop.From(Operation);

    /// <summary>Whether the expression stands alone. A value can also be lost in an initializer, an argument or a return value.</summary>
    public bool StandsAlone => Operation.Parent is IExpressionStatementOperation;

    /// <summary>Every operation of the member around the expression, those of its lambdas included.</summary>
    public IEnumerable<IOperation> MemberOperations => Operation.Root().Descendants();

    /// <summary>The statement that drops the value; null in an expression body or in the head of a <c>for</c>.</summary>
    public ExpressionStatementSyntax? Statement => Expression.Parent as ExpressionStatementSyntax;

    /// <summary>The method, accessor, lambda or local function that the expression is in.</summary>
    public IMethodSymbol? Function => Model.GetEnclosingSymbol(Expression.SpanStart) as IMethodSymbol;

    /// <summary>The declaration of <see cref="Function"/>; the file, for top-level statements.</summary>
    public SyntaxNode FunctionSyntax => Expression.Ancestors().First(node => IsFunction(node) || node is CompilationUnitSyntax);

    public static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax;

    /// <summary>Null when no expression stands there, as in a branch of <c>#if</c> that this compilation leaves out.</summary>
    public static async Task<FindingSite?> At(Document document, TextSpan span, CancellationToken cancellation) =>
        await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
        && model.SyntaxTree.GetRoot(cancellation) is var root
        && root.FullSpan.Contains(span)
        && root.FindNode(span, getInnermostNodeForTie: true) is ExpressionSyntax expression
        && expression.Span == span
        && model.GetOperation(expression, cancellation) is { } operation
            ? new(model, expression, operation)
            : null;

    /// <summary>The same expression in each target framework and project that compiles it, this one first.</summary>
    public static async Task<List<FindingSite>> Everywhere(Document document, TextSpan span, CancellationToken cancellation)
    {
        var sites = new List<FindingSite>();
        foreach (var copy in await document.Copies(cancellation).ConfigureAwait(false))
        {
            if (await At(copy, span, cancellation).ConfigureAwait(false) is { } site)
            {
                sites.Add(site);
            }
        }

        return sites;
    }
}
