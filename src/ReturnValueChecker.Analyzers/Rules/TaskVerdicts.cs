using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Following;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Which tasks may be lost. A verdict is otherwise about a task's result, and says nothing of the task.</summary>
internal static class TaskVerdicts
{
    /// <summary>Whether the task that a statement drops need not be awaited. After an <c>await</c>, that is the inner task.</summary>
    public static bool MayDrop(IInvocationOperation call, Drop drop, Judge judge) => drop.IsAwaited ? MayLoseInner(call, judge) : MayForget(call, judge);

    /// <summary>Whether the call's task need not be awaited.</summary>
    public static bool MayForget(IInvocationOperation call, Judge judge)
    {
        var method = call.TargetMethod;
        var hasNoResult = call.Type?.AwaitedType()?.HasNoValue() == true;
        var isOverruled = hasNoResult && judge.View.Models.Member(method.Declaration()).Own?.Usage == Usage.MustUse;
        return IsExempt(call, judge) || AsksToForget(call) || (!isOverruled && (IsListed(call, judge) || IsQueued(call, judge) || WatchesBackgroundWork(call, judge)));
    }

    /// <summary>Whether there is no work to wait for, or somebody's own mark says that fire-and-forget is intended.</summary>
    public static bool IsExempt(IInvocationOperation call, Judge judge)
    {
        var (method, verdict) = (call.TargetMethod, judge.Of(call));
        if (verdict.Usage != Usage.Ignorable)
        {
            return false;
        }

        // A method that returns any T, such as Queue<T>.Dequeue, starts no work: the task is just its result.
        var onlyHandsItOver = method.OriginalDefinition.ReturnType.TypeKind == TypeKind.TypeParameter && judge.Of(method).Usage != Usage.ResultOfDelegate;

        // Built-in models say fireAndForget where they mean it, since one entry covers Task and Task<T> overloads alike.
        return onlyHandsItOver || verdict.Basis == Basis.NoValue || (verdict.Basis == Basis.Mark && call.Type?.AwaitedType()?.HasNoValue() == true);
    }

    /// <summary>Whether a collection is made only of tasks that need not be awaited, as in <c>ids.Select(id => Task.Run(…)).ToList()</c>.</summary>
    public static bool MayForgetAll(IInvocationOperation call, Judge judge)
    {
        var projection = call.TargetMethod.Name is "ToList" or "ToArray" && call.Receiver() is IInvocationOperation query ? query : call;
        return TaskSources.Projected(projection) is { Count: > 0 } results
            && results.TrueForAll(result => result is IInvocationOperation started && started.Type.IsTask() && MayForget(started, judge));
    }

    /// <summary>Whether the task that a task gives need not be awaited, as that of <c>WhenAny</c>, which has finished.</summary>
    public static bool MayLoseInner(IInvocationOperation call, Judge judge) => judge.Of(call.TargetMethod).Usage == Usage.Ignorable;

    private static bool IsListed(IInvocationOperation call, Judge judge) => judge.InheritedEntry(EntryKind.FireAndForget, call.TargetMethod) is not null;

    // Task.Run(…).LogExceptions();
    private static bool WatchesBackgroundWork(IInvocationOperation call, Judge judge) =>
        call is { TargetMethod.IsExtensionMethod: true, Arguments.Length: 1 } && call.Receiver() is IInvocationOperation started && started.Type.IsTask() && IsListed(started, judge);

    // A batch queues the commands that it inherits from a connection's interface, and awaiting one before the batch runs would hang.
    private static bool IsQueued(IInvocationOperation call, Judge judge)
    {
        var declaring = call.TargetMethod.ContainingType;
        return call.Receiver()?.Type?.WithSupertypes().Exists(type =>
            judge.View.Toward(type).Models.Listed(EntryKind.FireAndForget, type.OriginalDefinition) is not null
            && type.WithSupertypes().Contains(declaring, SymbolEqualityComparer.Default)) == true;
    }

    private static bool AsksToForget(IInvocationOperation call) =>
        call.Arguments.Any(argument => argument.Value is IFieldReferenceOperation { Field: { Name: "FireAndForget", HasConstantValue: true } });
}
