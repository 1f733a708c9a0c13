using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Repairs;

namespace ReturnValueChecker.CodeFixes;

/// <summary>
/// Applies every evident repair, whichever action was chosen: <c>dotnet format</c> takes that from the first finding, which may have
/// no repair, or one of another kind. All target frameworks get the same text, since Roslyn would merge different ones with conflict markers.
/// </summary>
internal sealed class RepairFixAllProvider : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(
            CodeAction.Create("Apply the evident repairs", cancellation => Apply(fixAllContext, cancellation), nameof(RepairFixProvider)));

    private static async Task<Solution> Apply(FixAllContext context, CancellationToken cancellation)
    {
        var result = context.Solution;
        var findings = await Findings(context).ConfigureAwait(false);
        foreach (var file in findings.GroupBy(found => found.Document.FilePath ?? (object)found.Document.Id))
        {
            var changes = new List<TextChange>();
            var places = file.GroupBy(found => found.Finding.Location.SourceSpan).OrderBy(same => same.Key);
            foreach (var (document, finding) in places.Select(same => same.First()))
            {
                changes.AddRange((await Repair.Evident(document, finding, changes, cancellation).ConfigureAwait(false))?.Changes ?? []);
            }

            if (changes.Count > 0)
            {
                var copies = await file.First().Document.Copies(cancellation).ConfigureAwait(false);
                var text = await copies[0].GetTextAsync(cancellation).ConfigureAwait(false);
                result = result.WithDocumentText(copies.Select(copy => copy.Id), text.WithChanges(Edits.InOrder(changes)));
            }
        }

        return result;
    }

    private static async Task<List<(Document Document, Diagnostic Finding)>> Findings(FixAllContext context)
    {
        var findings = new List<(Document, Diagnostic)>();
        foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            var found = context is { Scope: FixAllScope.Document, Document: { } only }
                ? context.GetDocumentDiagnosticsAsync(only)
                : context.GetAllDiagnosticsAsync(project);
            foreach (var finding in await found.ConfigureAwait(false))
            {
                if (project.GetDocument(finding.Location.SourceTree) is { } document)
                {
                    findings.Add((document, finding));
                }
            }
        }

        return findings;
    }
}
