using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.FindSymbols;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes;

/// <summary>Fixes RVC0006, in one method or one file. A mark changes a library's contract, so <c>dotnet format</c> never adds one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(MarkFixProvider))]
[Shared]
public sealed class MarkFixProvider : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Codes.ReturnsItsInput);

    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(
        async (context, document, findings) =>
        {
            var sites = new List<MarkSite>();
            foreach (var finding in findings)
            {
                // The other part of a partial method may be in another file, which this kind of fix-all cannot change.
                if (await Find(document, finding, context.CancellationToken).ConfigureAwait(false) is var (_, site)
                    && site.Document.Id == document.Id)
                {
                    sites.Add(site);
                }
            }

            return sites.Count == 0 ? null : await Mark(sites, context.CancellationToken).ConfigureAwait(false);
        },
        ImmutableArray.Create(FixAllScope.Document, FixAllScope.ContainingType));

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var finding in context.Diagnostics)
        {
            if (await Find(context.Document, finding, context.CancellationToken).ConfigureAwait(false) is var (method, site))
            {
                context.RegisterCodeFix(Action(method, site), finding);
            }
        }
    }

    internal static CodeAction Action(IMethodSymbol method, MarkSite site) =>
        CodeAction.Create($"Mark '{method.ShortName()}' as [IgnorableReturnValue]", cancellation => Mark([site], cancellation), nameof(MarkFixProvider));

    /// <summary>Whether a mark on the method would contradict one on an override, which is RVC0004.</summary>
    internal static async Task<bool> HasStrictOverride(IMethodSymbol method, Project project, CancellationToken cancellation)
    {
        if (!method.IsOverridable() || ProjectFacts.ForAnalysis(project.AnalyzerOptions, cancellation) is not { } facts)
        {
            return false;
        }

        var judge = new Judge((await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!, facts);
        var overrides = method.ContainingType.TypeKind == TypeKind.Interface
            ? await SymbolFinder.FindImplementationsAsync(method, project.Solution, cancellationToken: cancellation).ConfigureAwait(false)
            : await SymbolFinder.FindOverridesAsync(method, project.Solution, cancellationToken: cancellation).ConfigureAwait(false);
        return overrides.OfType<IMethodSymbol>().Any(candidate => Markability.IsDeclaredMustUse(candidate, judge));
    }

    private static async Task<Document> Mark(List<MarkSite> sites, CancellationToken cancellation) =>
        await sites[0].Document.With(await IgnorableMarks.For(sites, cancellation).ConfigureAwait(false), cancellation).ConfigureAwait(false);

    private static async Task<(IMethodSymbol Method, MarkSite Site)?> Find(Document document, Diagnostic finding, CancellationToken cancellation) =>
        await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model
        && model.SyntaxTree.GetRoot(cancellation).FindToken(finding.Location.SourceSpan.Start).Parent is { } declaration
        && model.GetDeclaredSymbol(declaration, cancellation) is IMethodSymbol method
        && await MarkSite.Of(method, document.Project.Solution, cancellation).ConfigureAwait(false) is { } site
            ? (method, site)
            : null;
}
