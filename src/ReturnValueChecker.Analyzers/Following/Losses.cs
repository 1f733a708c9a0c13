using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>Tells whether a task's result is lost where a path ends.</summary>
internal static class Losses
{
    public static End Of(Trail trail, IInvocationOperation source, Judge judge) => trail.Value.Parent switch
    {
        IExpressionStatementOperation statement => Dropped(trail, Drop.From(statement.Operation).Source, source),
        ISimpleAssignmentOperation { Target: IDiscardOperation } => trail.Used(),
        IInvocationOperation call => Taken(trail, call.TargetMethod, judge),
        IArgumentOperation argument when argument.Callee() is { } callee => Taken(trail, callee, judge),
        IBinaryOperation or IIsPatternOperation or IInvalidOperation => trail.Used(),
        _ => trail.HandedOn(),
    };

    // What a statement drops straight from a call is that statement's own finding.
    private static End Dropped(Trail trail, IOperation dropped, IInvocationOperation source)
    {
        if (trail.Form != Form.Result || dropped == source)
        {
            return trail.Used();
        }

        var isLeftInLocal = dropped is ILocalReferenceOperation && trail is { IsGathered: false, StrippedAt: null };
        return isLeftInLocal ? trail.Ends(Fate.ResultLeftInLocal) : trail.ResultLost(trail.IsGathered ? "'Task.WhenAll'" : "the conditional expression");
    }

    private static End Taken(Trail trail, IMethodSymbol callee, Judge judge)
    {
        if (callee.ContainingType.IsTask() && trail.Form != Form.Result && callee.Name is "Wait" or "WaitAll")
        {
            return trail.ResultLost($"'{callee.ShortName()}'");
        }

        // WhenAny hands the task back, and a test library is after the call or its exception.
        var isMeant = callee.Name is "WhenAny" or "WaitAny" || judge.IsListed(EntryKind.RecordsCalls, callee) || judge.IsListed(EntryKind.ExpectsException, callee);
        return isMeant ? trail.Used() : trail.HandedOn();
    }
}
