using System.Collections.Immutable;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers;

/// <summary>
/// Compilers before Roslyn 4.13 cannot hide our attributes from friend assemblies, which then see two copies (CS0436).
/// Either copy will do, since attributes are matched by name.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AttributeClashSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Clash = new("RVCS0436", "CS0436", "Each project has its own copy of ReturnValueChecker's attributes.");

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(Clash);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var name = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            var symbol = context.GetSemanticModel(tree).GetSymbolInfo(name, context.CancellationToken).Symbol;
            if ((symbol as INamedTypeSymbol ?? symbol?.ContainingType) is { BaseType.Name: nameof(Attribute) } type
                && type.ContainingNamespace.FullName() == Contract.Namespace)
            {
                context.ReportSuppression(Suppression.Create(Clash, diagnostic));
            }
        }
    }
}
