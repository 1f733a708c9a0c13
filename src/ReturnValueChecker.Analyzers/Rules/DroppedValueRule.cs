using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0001 to RVC0003. The compiler presents every way of dropping a value as an expression statement.</summary>
internal sealed class DroppedValueRule(Judge judge, Reporter reporter)
{
    private readonly HarmlessCallees harmless = new(judge);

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
        var finding = drop.Source is IInvocationOperation call ? OfCall(call, drop, statement, context.ContainingSymbol) : OfCreation(drop, expression);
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

    private Finding? OfCall(IInvocationOperation call, Drop drop, IExpressionStatementOperation statement, ISymbol member)
    {
        if (drop.Type is null || drop.Type.HasNoValue())
        {
            return null;
        }

        var method = call.TargetMethod;
        var verdict = judge.Of(call);
        if (judge.View.Types.Awaited(drop.Type) is not { } result)
        {
            return verdict.Usage == Usage.MustUse && !(verdict.Basis == Basis.BuiltInModel && PlatformIdioms.Covers(call))
                ? new(Descriptors.DroppedResult, statement.Operation.Syntax.GetLocation(), method, method.ShortName(), Advice(verdict, method))
                : null;
        }

        var isAllowed = drop.IsAwaited ? verdict.Usage == Usage.Ignorable : MayForget(method, result, verdict);
        return isAllowed || CompilerWarning.ReportsUnawaited(statement, member)
            ? null
            : new(Descriptors.DroppedAwaitable, statement.Operation.Syntax.GetLocation(), method, method.ShortName());
    }

    private bool MayForget(IMethodSymbol method, ITypeSymbol result, Verdict verdict)
    {
        if (verdict.Usage == Usage.Ignorable)
        {
            // A method that returns any T, such as Queue<T>.Dequeue, starts no work: the task is just its result.
            var onlyHandsItOver = method.OriginalDefinition.ReturnType.TypeKind == TypeKind.TypeParameter && judge.Of(method).Usage != Usage.ResultOfDelegate;

            // Built-in models say fireAndForget where they mean it, since one entry covers Task and Task<T> overloads alike.
            if (onlyHandsItOver || verdict.Basis == Basis.NoValue || (verdict.Basis == Basis.Mark && result.HasNoValue()))
            {
                return true;
            }
        }

        var isOverruled = result.HasNoValue() && judge.View.Models.Member(method.Declaration()).Own?.Usage == Usage.MustUse;
        return !isOverruled && judge.IsListed(EntryKind.FireAndForget, method);
    }

    private string Advice(Verdict verdict, IMethodSymbol method)
    {
        var isOwn = judge.View.IsOwn(method);
        var reason = verdict.Reason ?? verdict.Basis switch
        {
            Basis.Assembly => isOwn ? "Results must be used in full mode" : "Its library requires that results be used",
            Basis.Mark => "It is marked must-use",
            _ => "The method is called for its result",
        };
        return Prose.Sentence(reason) + (isOwn && verdict.Basis == Basis.Assembly
            ? "Use it, discard it with '_ =', or mark the method [IgnorableReturnValue]."
            : "Use it, or discard it with '_ ='.");
    }

    private Finding? OfCreation(Drop drop, IOperation expression)
    {
        if (drop.IsAwaited || !Drop.IsCreation(drop.Source) || drop.Type is not { } type)
        {
            return null;
        }

        if (drop.Source is IObjectCreationOperation { Constructor: { } constructor }
            && judge.View.Toward(constructor).Models.Member(constructor.OriginalDefinition) is var models
            && (models.Own ?? models.Shipped)?.Usage == Usage.Ignorable)
        {
            return null;
        }

        var advice = type.IsException()
            ? "The exception is never thrown. Add 'throw'."
            : "Use it, or discard it with '_ =' if the constructor is called for its effect.";
        return new(Descriptors.DroppedObject, expression.Syntax.GetLocation(), type, type.Name, advice);
    }

    private bool IsIntended(IExpressionStatementOperation statement, Drop drop, ISymbol member) =>
        Lambdas.IsQuoted(statement)
        || Probes.Covers(statement, drop)
        || (drop.Source is IInvocationOperation call && RecordedCalls.Covers(call, judge))
        || ExpectedExceptions.Covers(statement, member, judge);
}
