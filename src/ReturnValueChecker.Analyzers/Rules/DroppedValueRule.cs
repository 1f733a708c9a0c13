using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0001 to RVC0003. The compiler presents every way of dropping a value as an expression statement.</summary>
internal sealed class DroppedValueRule(Judge judge, Reporter reporter)
{
    private readonly HarmlessCallees harmless = new(judge);
    private readonly DropFindings drops = new(judge);

    public void Register(CompilationStartAnalysisContext context)
    {
        if (!reporter.HasBaseline)
        {
            context.RegisterOperationAction(ReportAtOnce, OperationKind.ExpressionStatement);
            return;
        }

        // A baseline counts per member, so a member's findings are weighed together.
        context.RegisterOperationBlockStartAction(member =>
        {
            var findings = new List<Finding>();
            member.RegisterOperationAction(
                statement =>
                {
                    if (Inspect(statement) is { } finding)
                    {
                        lock (findings)
                        {
                            findings.Add(finding);
                        }
                    }
                },
                OperationKind.ExpressionStatement);
            member.RegisterOperationBlockEndAction(end =>
            {
                if (findings.Count > 0)
                {
                    reporter.Report(findings, end.OwningSymbol, end.ReportDiagnostic);
                }
            });
        });
    }

    private void ReportAtOnce(OperationAnalysisContext context)
    {
        if (Inspect(context) is { } finding)
        {
            reporter.Report(finding, context.ContainingSymbol, context.ReportDiagnostic);
        }
    }

    // This runs for every statement, so it only turns away those that drop nothing of interest.
    private Finding? Inspect(OperationAnalysisContext context)
    {
        var statement = (IExpressionStatementOperation)context.Operation;
        var expression = statement.Operation;
        switch (expression.Kind)
        {
            case OperationKind.Invocation:
                return IsVoid(expression) || harmless.Includes(((IInvocationOperation)expression).TargetMethod) ? null : Examine(statement, context);
            case OperationKind.Await or OperationKind.ConditionalAccess:
                // The type of a?.M() is void too when M returns an unconstrained T.
                return IsVoid(expression.PastConditionalAccess()) ? null : Examine(statement, context);
            case OperationKind.ObjectCreation or OperationKind.TypeParameterObjectCreation:
                return Examine(statement, context);
            case OperationKind.Invalid:
                reporter.SawBrokenCode = true;
                return null;
            default:
                return null;
        }

        static bool IsVoid(IOperation value) => value.Type?.SpecialType == SpecialType.System_Void;
    }

    private Finding? Examine(IExpressionStatementOperation statement, OperationAnalysisContext context)
    {
        var expression = statement.Operation;
        if (context.IsGeneratedCode && !UserCode.Contains(expression.Syntax.GetLocation(), isGenerated: true))
        {
            return null;
        }

        var drop = Drop.From(expression);
        var finding = drops.Of(drop, statement, context.ContainingSymbol);
        if (finding is null || !UserCode.Contains(finding.Location, context.IsGeneratedCode) || IsIntended(statement, drop, context.ContainingSymbol))
        {
            return null;
        }

        if (BrokenCode.Holds(statement))
        {
            reporter.SawBrokenCode = true;
            return null;
        }

        return finding;
    }

    private bool IsIntended(IExpressionStatementOperation statement, Drop drop, ISymbol member) =>
        Lambdas.IsQuoted(statement)
        || Probes.Covers(statement, drop)
        || (drop.Source is IInvocationOperation call && RecordedCalls.Covers(call, judge))
        || ExpectedExceptions.Covers(statement, member, judge);
}
