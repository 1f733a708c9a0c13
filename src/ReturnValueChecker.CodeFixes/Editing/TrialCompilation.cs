using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>Asks the compiler whether a fix is legal, since it alone knows every rule on what can be assigned, returned or awaited.</summary>
internal static class TrialCompilation
{
    private const string UnreachableCode = "CS0162";

    /// <summary>
    /// Whether the changes add no error to the member at the position, in any target framework.
    /// A warning that is treated as an error counts.
    /// </summary>
    public static Task<bool> Accepts(Document document, int position, IEnumerable<TextChange> changes, CancellationToken cancellation) =>
        AddsNo(IsError, document, position, changes, cancellation);

    /// <summary>Whether the changes also leave all code reachable.</summary>
    public static Task<bool> AcceptsUnseen(Document document, int position, IEnumerable<TextChange> changes, CancellationToken cancellation) =>
        AddsNo(found => IsError(found) || found.Id == UnreachableCode, document, position, changes, cancellation);

    private static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    private static async Task<bool> AddsNo(
        Func<Diagnostic, bool> isFault, Document document, int position, IEnumerable<TextChange> changes, CancellationToken cancellation)
    {
        var ordered = Edits.InOrder(changes);
        if (ordered.Zip(ordered.Skip(1), (earlier, later) => earlier.Span.End > later.Span.Start).Contains(true))
        {
            return false;
        }

        var moved = position + ordered.Where(change => change.Span.End <= position).Sum(change => change.NewText!.Length - change.Span.Length);
        foreach (var copy in await document.Copies(cancellation).ConfigureAwait(false))
        {
            var after = await Faults(isFault, await copy.With(ordered, cancellation).ConfigureAwait(false), moved, cancellation)
                .ConfigureAwait(false);
            var before = after.Count == 0 ? [] : await Faults(isFault, copy, position, cancellation).ConfigureAwait(false);
            if (!after.TrueForAll(before.Remove))
            {
                return false;
            }
        }

        return true;
    }

    private static async Task<List<string>> Faults(Func<Diagnostic, bool> isFault, Document document, int position, CancellationToken cancellation)
    {
        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        var member = model.SyntaxTree.GetRoot(cancellation).FindToken(position).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var span = member is null or GlobalStatementSyntax ? (TextSpan?)null : member.FullSpan;
        return [.. model.GetDiagnostics(span, cancellation).Where(isFault).Select(diagnostic => diagnostic.Id)];
    }
}
