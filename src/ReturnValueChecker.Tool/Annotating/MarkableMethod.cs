using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>A method that can take the mark, with its declarations in all target frameworks.</summary>
/// <param name="Drops">How many findings are calls to it.</param>
internal sealed record MarkableMethod(MethodKey Key, IMethodSymbol Symbol, List<MarkSite> Sites, int Drops, int Calls)
{
    /// <summary>Why a method that only hands back an input is a candidate all the same.</summary>
    public string? Doubt { get; init; }

    public string Name => Symbol.ShortName();

    public string File => Sites[0].Document.FilePath ?? "";

    public int LineAfter(List<FileEdit> edits)
    {
        var position = Sites[0].NamePosition;
        var above = edits.Where(edit => edit.Path == File).SelectMany(edit => edit.Changes).Where(change => change.Span.Start <= position);
        return Sites[0].Declaration.SyntaxTree.GetText().Lines.IndexOf(position) + 1 + above.Sum(change => change.NewText!.Count('\n'));
    }
}
