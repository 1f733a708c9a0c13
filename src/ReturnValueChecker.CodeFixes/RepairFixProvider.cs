using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Repairs;

namespace ReturnValueChecker.CodeFixes;

/// <summary>
/// Offers the evident repair of a finding. No other provider fixes a whole solution, so this is all that <c>dotnet format</c> applies.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RepairFixProvider))]
[Shared]
public sealed class RepairFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Codes.DroppedResult, Codes.DroppedAwaitable, Codes.DroppedObject);

    public override FixAllProvider GetFixAllProvider() => new RepairFixAllProvider();

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var finding in context.Diagnostics)
        {
            if (await Repair.Evident(context.Document, finding, [], context.CancellationToken).ConfigureAwait(false) is { } repair)
            {
                var action = CodeAction.Create(repair.Title, token => context.Document.With(repair.Changes, token), nameof(RepairFixProvider));
                context.RegisterCodeFix(action, finding);
            }
        }
    }
}
