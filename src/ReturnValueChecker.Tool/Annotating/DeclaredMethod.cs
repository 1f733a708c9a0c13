using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>A method that returns a value, as one compilation declares it.</summary>
/// <param name="Body">Null when it has none, or one that plainly returns something new.</param>
internal sealed record DeclaredMethod(IMethodSymbol Symbol, Judge Judge, MethodBody? Body = null, SyntaxNode? Syntax = null)
{
    public MethodKey Key { get; } = MethodKey.Of(Symbol);

    public Place Place => Place.Of(Symbol.Locations[0]);

    /// <summary>All that it overrides or implements, directly or not.</summary>
    public List<IMethodSymbol> Ancestors => field ??= FindAncestors();

    public IEnumerable<IMethodSymbol> MustUseAncestors => Ancestors.Where(ancestor => Judge.Of(ancestor).Usage == Usage.MustUse);

    private List<IMethodSymbol> FindAncestors()
    {
        var ancestors = Symbol.Declaration().DirectBases();
        for (var i = 0; i < ancestors.Count; i++)
        {
            ancestors.AddRange([.. ancestors[i].DirectBases().Except<IMethodSymbol>(ancestors, SymbolEqualityComparer.Default)]);
        }

        return ancestors;
    }
}
