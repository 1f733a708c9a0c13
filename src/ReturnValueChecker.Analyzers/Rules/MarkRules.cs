using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Runs RVC0004 and RVC0005. It starts from attributes, which are far fewer than declarations.</summary>
internal sealed class MarkRules(Judge judge, Reporter reporter, Facts facts)
{
    public void Register(CompilationStartAnalysisContext context) => context.RegisterSyntaxNodeAction(Inspect, SyntaxKind.Attribute);

    private void Inspect(SyntaxNodeAnalysisContext context)
    {
        var name = Attributes.BareName(((AttributeSyntax)context.Node).Name);

        // By far the most common mark: alone on a method that returns a value, it contradicts nothing and has its effect.
        if (name == "IgnorableReturnValue"
            && context.Node.Parent is AttributeListSyntax { Attributes.Count: 1, Parent: MethodDeclarationSyntax { AttributeLists.Count: 1 } }
            && context.ContainingSymbol is IMethodSymbol method
            && !method.ReturnType.HasNoValue())
        {
            return;
        }

        if (KnownAttributes.IsOwnName(name) || KnownAttributes.IsThirdPartyName(name) || facts.Mappings.Count > 0)
        {
            Check(context);
        }
    }

    private void Check(SyntaxNodeAnalysisContext context)
    {
        var symbol = context.Node.Parent?.Parent switch
        {
            MemberDeclarationSyntax => context.ContainingSymbol,
            { } other => context.SemanticModel.GetDeclaredSymbol(other, context.CancellationToken),
            null => null,
        };
        if (symbol is IMethodSymbol or INamedTypeSymbol or IParameterSymbol
            && judge.View.Marks.On(symbol) is { Count: > 0 } marks
            && (IneffectiveMarkRule.Check(symbol, marks) ?? StricterOverrideRule.Check(symbol, marks, judge)) is { } finding
            && finding.Location.SourceTree == context.Node.SyntaxTree
            && finding.Location.SourceSpan == context.Node.Span
            && UserCode.Contains(finding.Location, context.IsGeneratedCode))
        {
            reporter.Report([finding], context.ContainingSymbol ?? symbol, context.ReportDiagnostic);
        }
    }
}
