using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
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
        if (lists.Count == 0 || lists[0] != context.Node || IsPlainIgnorable(declaration, context.ContainingSymbol))
        {
            return;
        }

        if (Declared(declaration, context) is { } symbol
            && judge.View.Marks.On(symbol) is { Count: > 0 } marks
            && (IneffectiveMarkRule.Check(symbol, marks) ?? StricterOverrideRule.Check(symbol, marks, judge)) is { } finding
            && finding.Location.SourceTree == declaration.SyntaxTree
            && lists.Span.Contains(finding.Location.SourceSpan)
            && UserCode.Contains(finding.Location, context.IsGeneratedCode))
        {
            reporter.Report(finding, context.ContainingSymbol ?? symbol, context.ReportDiagnostic);
        }
    }

    // By far the most common mark. Alone on a method that returns a value, it contradicts nothing and has its effect.
    private static bool IsPlainIgnorable(SyntaxNode declaration, ISymbol? symbol) =>
        declaration is MethodDeclarationSyntax { AttributeLists: [{ Attributes: [{ Name: IdentifierNameSyntax { Identifier.ValueText: "IgnorableReturnValue" } }] }] }
        && symbol is IMethodSymbol { IsPartialDefinition: false, PartialDefinitionPart: null } method
        && !method.ReturnType.HasNoValue();

    // The semantic model is slow to find what the member at hand already knows.
    private static ISymbol? Declared(SyntaxNode declaration, SyntaxNodeAnalysisContext context) => declaration switch
    {
        MemberDeclarationSyntax => context.ContainingSymbol,
        AccessorDeclarationSyntax when context.ContainingSymbol is IMethodSymbol accessor => accessor,
        ParameterSyntax { Parent: ParameterListSyntax { Parent: BaseMethodDeclarationSyntax } list } parameter
            when context.ContainingSymbol is IMethodSymbol method && list.Parameters.Count == method.Parameters.Length => method.Parameters[list.Parameters.IndexOf(parameter)],
        _ => context.SemanticModel.GetDeclaredSymbol(declaration, context.CancellationToken),
    };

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
