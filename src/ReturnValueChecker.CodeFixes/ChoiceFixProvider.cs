using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Repairs;

namespace ReturnValueChecker.CodeFixes;

/// <summary>
/// Offers what takes a person's decision: a repair that is only possible, a mark on the callee, and a discard. So it has no fix-all.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ChoiceFixProvider))]
[ExtensionOrder(After = nameof(RepairFixProvider))]
[Shared]
public sealed class ChoiceFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(Codes.DroppedResult, Codes.DroppedAwaitable, Codes.DroppedObject, Codes.TaskAsValue, Codes.DroppedStatus);

    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, cancellation) = (context.Document, context.CancellationToken);
        if (!await document.IsEditable(cancellation).ConfigureAwait(false))
        {
            return;
        }

        foreach (var finding in context.Diagnostics)
        {
            List<CodeAction?> actions =
            [
                .. await PossibleRepairs(document, finding, cancellation).ConfigureAwait(false),
                finding.Id is Codes.TaskAsValue or Codes.DroppedStatus
                    ? null
                    : await MarkCallee(document, finding, cancellation).ConfigureAwait(false),
                finding.Id is Codes.TaskAsValue ? null : await Discard(document, finding, cancellation).ConfigureAwait(false),
            ];
            foreach (var action in actions.OfType<CodeAction>())
            {
                context.RegisterCodeFix(action, finding);
            }
        }
    }

    private static async Task<List<CodeAction>> PossibleRepairs(Document document, Diagnostic finding, CancellationToken cancellation)
    {
        var actions = new List<CodeAction>();
        var offeredAlready = await Repair.Evident(document, finding, [], cancellation).ConfigureAwait(false);
        foreach (var repair in await Repair.For(document, finding, cancellation).ConfigureAwait(false))
        {
            if (repair.Title != offeredAlready?.Title
                && await TrialCompilation.Accepts(document, finding.Location.SourceSpan.Start, repair.Changes, cancellation).ConfigureAwait(false))
            {
                actions.Add(CodeAction.Create(repair.Title, token => document.With(repair.Changes, token), repair.Title));
            }
        }

        return actions;
    }

    private static async Task<CodeAction?> Discard(Document document, Diagnostic finding, CancellationToken cancellation)
    {
        var span = finding.Location.SourceSpan;
        var title = finding.Id == Codes.DroppedAwaitable ? "Discard the task, to fire and forget" : "Discard the result";
        return await Discards.For(document, [span], cancellation).ConfigureAwait(false) is { Count: > 0 } discard
            && await TrialCompilation.Accepts(document, span.Start, discard, cancellation).ConfigureAwait(false)
                ? CodeAction.Create(title, token => document.With(discard, token), nameof(Discards))
                : null;
    }

    private static async Task<CodeAction?> MarkCallee(Document document, Diagnostic finding, CancellationToken cancellation)
    {
        var site = await FindingSite.At(document, finding.Location.SourceSpan, cancellation).ConfigureAwait(false);
        if (site is not { StandsAlone: true, Drop.Source: IInvocationOperation call }
            || ProjectFacts.ForAnalysis(document.Project.AnalyzerOptions, cancellation) is not { } facts)
        {
            return null;
        }

        // On a method that returns Task<T>, the mark is about the T, and the dropped task would still be reported.
        var callee = (call.TargetMethod.ReducedFrom ?? call.TargetMethod).OriginalDefinition;
        var hasEffect = finding.Id != Codes.DroppedAwaitable || site.Drop.IsAwaited || callee.ReturnType.AwaitedType()?.HasNoValue() == true;
        return hasEffect
            && !Markability.IsSpokenFor(callee, new Judge(site.Model.Compilation, facts))
            && await MarkSite.Of(callee, document.Project.Solution, cancellation).ConfigureAwait(false) is { } declaration
            && !await MarkFixProvider.HasStrictOverride(callee, declaration.Document.Project, cancellation).ConfigureAwait(false)
                ? MarkFixProvider.Action(callee, declaration)
                : null;
    }
}
