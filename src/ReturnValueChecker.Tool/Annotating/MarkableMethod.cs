using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>A method that can take the mark, with its declarations in all target frameworks.</summary>
/// <param name="Drops">How many findings are calls to it.</param>
internal sealed record MarkableMethod(MethodKey Key, IMethodSymbol Symbol, List<MarkSite> Sites, int Drops, int Calls)
{
    public string Name => Symbol.ShortName();

    public string File => Sites[0].Document.FilePath ?? "";

    public int Line => Sites[0].Declaration.SyntaxTree.GetLineSpan(new(Sites[0].NamePosition, 0)).StartLinePosition.Line + 1;
}
