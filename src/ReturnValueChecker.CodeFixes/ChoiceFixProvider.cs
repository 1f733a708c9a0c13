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

/// <summary>Offers what takes a person's decision: a repair that is only possible, a mark on the callee, and a discard. So it has no fix-all.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ChoiceFixProvider))]
[ExtensionOrder(After = nameof(RepairFixProvider))]
[Shared]
public sealed class ChoiceFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Codes.DroppedResult, Codes.DroppedAwaitable, Codes.DroppedObject);

    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var (document, span, cancellation) = (context.Document, context.Span, context.CancellationToken);
        if (!await document.IsEditable(cancellation).ConfigureAwait(false))
        {
            return;
        }

        foreach (var finding in context.Diagnostics)
        {
            var repairs = await Repair.For(document, finding, cancellation).ConfigureAwait(false);
            foreach (var repair in repairs.Skip(repairs is [{ IsEvident: true }, ..] ? 1 : 0))
            {
                if (await TrialCompilation.Accepts(document, span.Start, repair.Changes, cancellation).ConfigureAwait(false))
                {
                    context.RegisterCodeFix(CodeAction.Create(repair.Title, token => document.With(repair.Changes, token), repair.Title), finding);
                }
            }

            if (await MarkCallee(document, finding, cancellation).ConfigureAwait(false) is { } mark)
            {
                context.RegisterCodeFix(mark, finding);
            }

            if (await Discards.For(document, [span], cancellation).ConfigureAwait(false) is { Count: > 0 } discard
                && await TrialCompilation.Accepts(document, span.Start, discard, cancellation).ConfigureAwait(false))
            {
                var title = finding.Id == Codes.DroppedAwaitable ? "Discard the task, to fire and forget" : "Discard the result";
                context.RegisterCodeFix(CodeAction.Create(title, token => document.With(discard, token), nameof(Discards)), finding);
            }
        }
    }

    private static async Task<CodeAction?> MarkCallee(Document document, Diagnostic finding, CancellationToken cancellation)
    {
        if (await DropSite.At(document, finding.Location.SourceSpan, cancellation).ConfigureAwait(false) is not { Drop.Source: IInvocationOperation call } site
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
