using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Exporting;

/// <summary>
/// The attributes on one file's types, methods and assembly, by their written names. Looking at declarations alone is far
/// cheaper than a syntax provider, which visits every node.
/// </summary>
internal sealed class AttributeSites
{
    public AttributeSites(SyntaxNode root)
    {
        var pending = new Stack<SyntaxNode>();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var container = pending.Pop();
            var members = container switch
            {
                CompilationUnitSyntax unit => Enter(unit, unit.Usings, unit.AttributeLists, unit.Members),
                BaseNamespaceDeclarationSyntax space => Enter(space, space.Usings, default, space.Members),
                TypeDeclarationSyntax type => Enter(type, default, type.AttributeLists, type.Members),
                _ => default,
            };
            foreach (var member in members)
            {
                if (member is BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
                {
                    pending.Push(member);
                }
                else if (member is MethodDeclarationSyntax or ConstructorDeclarationSyntax or DelegateDeclarationSyntax or EnumDeclarationSyntax)
                {
                    Add(member, member.AttributeLists);
                }
            }
        }
    }

    /// <summary>Names are bare, with no <c>Attribute</c> suffix.</summary>
    public List<KeyValuePair<string, SyntaxNode>> Declarations { get; } = [];

    /// <summary>Each <c>using</c> alias, with the bare name that it stands for.</summary>
    public List<KeyValuePair<string, string>> Aliases { get; } = [];

    private SyntaxList<MemberDeclarationSyntax> Enter(
        SyntaxNode container, SyntaxList<UsingDirectiveSyntax> usings, SyntaxList<AttributeListSyntax> attributes, SyntaxList<MemberDeclarationSyntax> members)
    {
        foreach (var directive in usings)
        {
            if (directive is { Alias: { } alias, Name: { } target })
            {
                Aliases.Add(new(Attributes.BareName(alias.Name), Attributes.BareName(target)));
            }
        }

        Add(container, attributes);
        return members;
    }

    private void Add(SyntaxNode declaration, SyntaxList<AttributeListSyntax> lists)
    {
        foreach (var list in lists)
        {
            foreach (var attribute in list.Attributes)
            {
                Declarations.Add(new(Attributes.BareName(attribute.Name), declaration));
            }
        }
    }
}
