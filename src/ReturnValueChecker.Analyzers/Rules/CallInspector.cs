using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Idioms;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>What the rules make of one call.</summary>
/// <param name="Verdict">For a task, it is about the task's result.</param>
/// <param name="Statement">The statement that drops the call's value; null when none does.</param>
public sealed record InspectedCall(Verdict Verdict, VerdictStep Step, IExpressionStatementOperation? Statement)
{
    /// <summary>The idiom that excuses the drop, as a noun phrase.</summary>
    public string? Idiom { get; init; }

    /// <summary>The statement drops the task itself, and not its result.</summary>
    public bool DropsTask { get; init; }

    /// <summary>A mark or a model says that the task need not be awaited.</summary>
    public bool MayBeForgotten { get; init; }

    /// <summary>The entry by which strict reports the result.</summary>
    public ModelEntry? StrictEntry { get; init; }

    /// <summary>The statement does not compile, so nothing is reported in it.</summary>
    public bool IsBroken { get; init; }
}

/// <summary>Lets the tool ask the rules about a call, so that what it proves and explains agrees with the build.</summary>
public sealed class CallInspector(Judge judge)
{
    private readonly DropFindings drops = new(judge, isStrict: false);

    /// <param name="member">The member whose code holds the call.</param>
    public InspectedCall Inspect(IInvocationOperation call, ISymbol member)
    {
        var verdict = drops.VerdictOn(call);
        var step = verdict.Basis == Basis.Signature && Iterators.Include(call.TargetMethod) ? VerdictStep.Shape : judge.StepOf(call);
        var strictEntry = drops.StrictEntry(call.TargetMethod, verdict);
        if (call.EnclosingStatement() is not IExpressionStatementOperation statement || Drop.From(statement.Operation) is var drop && drop.Source != call)
        {
            return new(verdict, step, null) { StrictEntry = strictEntry };
        }

        var dropsTask = drop.Type?.AwaitedType() is not null;
        var isWaived = dropsTask && CompilerWarning.On(statement, member, isAwaitable: true) == Unawaited.Waived;
        return new(verdict, step, statement)
        {
            Idiom = Idiom.Around(statement, call, member, judge)
                ?? (isWaived ? "a call under a #pragma for CS4014" : null)
                ?? (dropsTask ? null : Idiom.OfResult(call, verdict, member)),
            DropsTask = dropsTask,
            MayBeForgotten = dropsTask && TaskVerdicts.MayDrop(call, drop, judge),
            StrictEntry = strictEntry,
            IsBroken = BrokenCode.Holds(statement, call),
        };
    }
}
