using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Visits the declarations that carry marks, for RVC0004 and RVC0005.</summary>
internal sealed class MarkRules(Judge judge, Reporter reporter)
{
    public void Register(CompilationStartAnalysisContext context)
    {
        context.RegisterSymbolAction(
            declared =>
            {
                // The two parts of a partial method share their attributes.
                if (declared.Symbol is not IMethodSymbol { PartialDefinitionPart: not null } && Check(declared.Symbol, declared.IsGeneratedCode) is { } findings)
                {
                    reporter.Report(findings, declared.Symbol, declared.ReportDiagnostic);
                }
            },
            SymbolKind.Method,
            SymbolKind.NamedType);
        context.RegisterOperationAction(
            function =>
            {
                if (Check(((ILocalFunctionOperation)function.Operation).Symbol, function.IsGeneratedCode) is { } findings)
                {
                    reporter.Report(findings, function.ContainingSymbol, function.ReportDiagnostic);
                }
            },
            OperationKind.LocalFunction);
    }

    private List<Finding>? Check(ISymbol symbol, bool isGenerated)
    {
        List<Finding>? findings = null;
        if (judge.View.Marks.On(symbol) is { Count: > 0 } marks
            && (IneffectiveMarkRule.Check(symbol, marks) ?? StricterOverrideRule.Check(symbol, marks, judge)) is { } finding)
        {
            findings = [finding];
        }

        if (symbol is IMethodSymbol method)
        {
            foreach (var parameter in method.Parameters)
            {
                if (judge.View.Marks.On(parameter) is { Count: > 0 } onParameter && IneffectiveMarkRule.Check(parameter, onParameter) is { } misplaced)
                {
                    (findings ??= []).Add(misplaced);
                }
            }
        }

        return findings?.FindAll(finding => UserCode.Contains(finding.Location, isGenerated));
    }
}
