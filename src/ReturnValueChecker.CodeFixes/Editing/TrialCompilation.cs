using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>Asks the compiler whether a fix is legal, since it alone knows every rule on what can be assigned, returned or awaited.</summary>
internal static class TrialCompilation
{
    /// <summary>Whether the changes add no error to the member at the position, in any target framework. A warning that is treated as an error counts.</summary>
    public static async Task<bool> Accepts(Document document, int position, IEnumerable<TextChange> changes, CancellationToken cancellation)
    {
        var ordered = Edits.InOrder(changes);
        if (ordered.Zip(ordered.Skip(1), (earlier, later) => earlier.Span.End > later.Span.Start).Contains(true))
        {
            return false;
        }

        var moved = position + ordered.Where(change => change.Span.End <= position).Sum(change => change.NewText!.Length - change.Span.Length);
        foreach (var copy in await document.Copies(cancellation).ConfigureAwait(false))
        {
            var after = await Errors(await copy.With(ordered, cancellation).ConfigureAwait(false), moved, cancellation).ConfigureAwait(false);
            if (after.Count > 0 && await Errors(copy, position, cancellation).ConfigureAwait(false) is var before && !after.TrueForAll(before.Remove))
            {
                return false;
            }
        }

        return true;
    }

    private static async Task<List<string>> Errors(Document document, int position, CancellationToken cancellation)
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var member = model.SyntaxTree.GetRoot(cancellation).FindToken(position).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var span = member is null or GlobalStatementSyntax ? (TextSpan?)null : member.FullSpan;
        return [.. model.GetDiagnostics(span, cancellation).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.Id)];
    }
}
