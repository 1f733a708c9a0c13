using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Runs RVC0004 and RVC0005. It starts from attribute lists, which are far fewer than declarations.</summary>
internal sealed class MarkRules(Judge judge, Reporter reporter)
{
    public void Register(CompilationStartAnalysisContext context) => context.RegisterSyntaxNodeAction(Inspect, SyntaxKind.AttributeList);

    private void Inspect(SyntaxNodeAnalysisContext context)
    {
        var declaration = context.Node.Parent!;
        var lists = ListsOf(declaration);

        // One look serves all of a declaration's lists: a test method can have hundreds.
        if (lists.Count == 0 || lists[0] != context.Node)
        {
            return;
        }

        var symbol = declaration is MemberDeclarationSyntax ? context.ContainingSymbol : context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken);
        if (symbol is not null
            && judge.View.Marks.On(symbol) is { Count: > 0 } marks
            && (IneffectiveMarkRule.Check(symbol, marks) ?? StricterOverrideRule.Check(symbol, marks, judge)) is { } finding
            && finding.Location.SourceTree == declaration.SyntaxTree
            && lists.Span.Contains(finding.Location.SourceSpan)
            && UserCode.Contains(finding.Location, context.IsGeneratedCode))
        {
            reporter.Report(finding, context.ContainingSymbol ?? symbol, context.ReportDiagnostic);
        }
    }

    /// <summary>Empty for a declaration that takes no mark.</summary>
    private static SyntaxList<AttributeListSyntax> ListsOf(SyntaxNode declaration) => declaration switch
    {
        BaseMethodDeclarationSyntax or BaseTypeDeclarationSyntax or DelegateDeclarationSyntax => ((MemberDeclarationSyntax)declaration).AttributeLists,
        ParameterSyntax parameter => parameter.AttributeLists,
        AccessorDeclarationSyntax accessor => accessor.AttributeLists,
        LocalFunctionStatementSyntax function => function.AttributeLists,
        _ => default,
    };
}
