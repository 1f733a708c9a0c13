using System.Collections.Immutable;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Idioms;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Runs the rules on lost values. Each starts from what makes a value, and reports what no idiom excuses.</summary>
internal sealed class LostValueRules(Judge judge, Reporter reporter, bool isStrict)
{
    private static readonly ImmutableArray<OperationKind> Makers = ImmutableArray.Create(
        OperationKind.Invocation,
        OperationKind.ObjectCreation,
        OperationKind.TypeParameterObjectCreation,
        OperationKind.FunctionPointerInvocation,
        OperationKind.AnonymousFunction,
        OperationKind.Invalid);

    private readonly HarmlessCallees harmless = new(judge);
    private readonly DropFindings drops = new(judge, isStrict);
    private readonly FollowedFindings followed = new(judge);

    public void Register(CompilationStartAnalysisContext context)
    {
        if (!reporter.HasBaseline)
        {
            context.RegisterOperationAction(found => Inspect(in found, collected: null), Makers);
            return;
        }

        // A baseline counts per member, so a member's findings are weighed together.
        context.RegisterOperationBlockStartAction(member =>
        {
            var findings = new List<Finding>();
            member.RegisterOperationAction(found => Inspect(in found, findings), Makers);
            member.RegisterOperationBlockEndAction(end =>
            {
                if (findings.Count > 0)
                {
                    reporter.Report(findings, end.OwningSymbol, end.ReportDiagnostic);
                }
            });
        });
    }

    // This runs for every call, so it only turns away those that can lose nothing of interest.
    private void Inspect(in OperationAnalysisContext context, List<Finding>? collected)
    {
        var maker = context.Operation;
        if (maker.Kind == OperationKind.AnonymousFunction)
        {
            if (AsyncLambdaRule.Check((IAnonymousFunctionOperation)maker, judge) is { } finding)
            {
                Offer(finding, maker, in context, collected);
            }
        }
        else if (maker.Kind == OperationKind.Invalid)
        {
            reporter.SawBrokenCode = true;
        }
        else if (maker.Type is { } type && type.SpecialType is var special and not SpecialType.System_Void)
        {
            var whole = Drop.Around(maker);
            if (whole.Parent?.Kind == OperationKind.ExpressionStatement)
            {
                InspectDrop(maker, (IExpressionStatementOperation)whole.Parent, in context, collected);
            }
            else if (maker.Kind == OperationKind.Invocation && (special == SpecialType.None || isStrict))
            {
                InspectUse((IInvocationOperation)maker, whole, in context, collected);
            }
        }
    }

    private void InspectDrop(IOperation maker, IExpressionStatementOperation statement, in OperationAnalysisContext context, List<Finding>? collected)
    {
        var isHarmless = statement.Operation.Kind == OperationKind.Await
            ? statement.Operation.Type?.SpecialType == SpecialType.System_Void
            : !isStrict && maker.Kind == OperationKind.Invocation && harmless.Includes(((IInvocationOperation)maker).TargetMethod);
        if (isHarmless || !IsUsersOwn(statement.Operation, in context))
        {
            return;
        }

        var drop = Drop.From(statement.Operation);
        if (drops.Of(drop, statement, context.ContainingSymbol) is { } finding)
        {
            Offer(finding, drop.Source, in context, collected);
        }
    }

    private void InspectUse(IInvocationOperation call, IOperation whole, in OperationAnalysisContext context, List<Finding>? collected)
    {
        if (isStrict && DiscardRule.Check(whole, context.ContainingSymbol, judge) is { } discard)
        {
            Offer(discard, Drop.From(whole).Source, in context, collected);
        }

        if (followed.Of(call, context.ContainingSymbol) is { } findings)
        {
            foreach (var (finding, place) in findings)
            {
                Offer(finding, call, in context, collected, place);
            }
        }
    }

    private static bool IsUsersOwn(IOperation operation, in OperationAnalysisContext context) =>
        !context.IsGeneratedCode || UserCode.Contains(operation.Syntax.GetLocation(), isGenerated: true);

    /// <param name="source">What makes the value.</param>
    /// <param name="place">Where it is lost, if that is in another statement.</param>
    private void Offer(Finding finding, IOperation source, in OperationAnalysisContext context, List<Finding>? collected, IOperation? place = null)
    {
        var statement = (place ?? source).EnclosingStatement();
        if (!UserCode.Contains(finding.Location, context.IsGeneratedCode) || IsExcused(finding, statement, source, context.ContainingSymbol))
        {
            return;
        }

        if (BrokenCode.Holds(statement, source))
        {
            reporter.SawBrokenCode = true;
        }
        else if (collected is null)
        {
            reporter.Report(finding, context.ContainingSymbol, context.ReportDiagnostic);
        }
        else
        {
            lock (collected)
            {
                collected.Add(finding);
            }
        }
    }

    // A test that expects an exception is just where a missing await or an async void lambda hides one.
    private bool IsExcused(Finding finding, IOperation statement, IOperation source, ISymbol member) => finding.Rule.Id switch
    {
        Codes.AsyncVoidLambda => false,
        Codes.TaskAsValue => Lambdas.IsQuoted(source) || RecordedCalls.Cover((IInvocationOperation)source, judge),
        _ => Idiom.Around(statement, source, member, judge) is not null,
    };
}
