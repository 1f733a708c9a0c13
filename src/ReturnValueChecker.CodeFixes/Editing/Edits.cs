using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>Fixes are changes to text, not to trees, so that whatever they do not mention stays as it was.</summary>
public static class Edits
{
    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    public static TextChange Before(SyntaxNode node, string text) => Insert(node.SpanStart, text);

    public static TextChange After(SyntaxNode node, string text) => Insert(node.Span.End, text);

    /// <summary>Removes a statement, and if nothing else is on its line, that line and a blank one above it.</summary>
    public static TextChange Remove(SyntaxNode statement)
    {
        var text = statement.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(statement.SpanStart);
        if (line.ToString().Trim() == statement.ToString())
        {
            var first = line.LineNumber > 0 && text.Lines[line.LineNumber - 1] is var above && string.IsNullOrWhiteSpace(above.ToString())
                ? above
                : line;
            return new(TextSpan.FromBounds(first.Start, line.EndIncludingLineBreak), "");
        }

        return new(TextSpan.FromBounds(statement.SpanStart, EndOfBlanksAfter(statement.GetLastToken())), "");
    }

    public static int EndOfBlanksAfter(SyntaxToken token) =>
        token.TrailingTrivia is [{ RawKind: (int)SyntaxKind.WhitespaceTrivia } blank, ..] ? blank.Span.End : token.Span.End;

    /// <summary>What starts a new line that is indented like the one at this position; a blank if other code comes first on that line.</summary>
    public static string Separator(SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position);
        var indentation = text.ToString(TextSpan.FromBounds(line.Start, position));
        var ended = line.End < line.EndIncludingLineBreak || line.LineNumber == 0 ? line : text.Lines[line.LineNumber - 1];
        var lineBreak = text.ToString(TextSpan.FromBounds(ended.End, ended.EndIncludingLineBreak));
        return string.IsNullOrWhiteSpace(indentation) && lineBreak.Length > 0 ? lineBreak + indentation : " ";
    }

    /// <summary>The changes in the order of the text, each once.</summary>
    public static List<TextChange> InOrder(IEnumerable<TextChange> changes) =>
    [
        .. changes.Where(change => change.Span.Length + change.NewText!.Length > 0)
            .Distinct()
            .OrderBy(change => change.Span.Start)
            .ThenBy(change => change.Span.End),
    ];

    public static async Task<Document> With(this Document document, IEnumerable<TextChange> changes, CancellationToken cancellation) =>
        document.WithText((await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(InOrder(changes)));

    /// <summary>The document, then the same file as other target frameworks and projects compile it.</summary>
    public static async Task<List<Document>> Copies(this Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        List<Document> copies = [document];
        foreach (var id in document.GetLinkedDocumentIds())
        {
            if (document.Project.Solution.GetDocument(id) is { } linked
                && (await linked.GetTextAsync(cancellation).ConfigureAwait(false)).ContentEquals(text))
            {
                copies.Add(linked);
            }
        }

        return copies;
    }
}
