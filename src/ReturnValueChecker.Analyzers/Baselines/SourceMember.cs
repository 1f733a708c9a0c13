using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>A member or a type of the project, with the code that belongs to it.</summary>
internal sealed class SourceMember(ISymbol symbol)
{
    private IdParts? parts;

    public string Id { get; } = symbol.Id();

    public IdParts Parts => parts ??= new(Id);

    public IEnumerable<SyntaxNode> Declarations =>
        ((symbol as IMethodSymbol)?.PartialImplementationPart ?? symbol).DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    /// <summary>A primary constructor and top-level statements are declared by nodes that hold other members too.</summary>
    public IEnumerable<SyntaxNode> Nodes => Declarations.SelectMany(declaration => declaration.DescendantNodes(
        node => node == declaration || node is GlobalStatementSyntax or not MemberDeclarationSyntax));

    public IEnumerable<string> Words => Nodes.SelectMany(node => node.ChildTokens()).Select(token => token.ValueText);
}
