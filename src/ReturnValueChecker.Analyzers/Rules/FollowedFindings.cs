using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Following;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>A finding, and the call or the read of a local that it points at.</summary>
internal sealed record PlacedFinding(Finding Finding, IOperation Place);

/// <summary>RVC0007, and RVC0001 and RVC0002 for a task or a value of a must-use type that is lost otherwise than by a statement.</summary>
internal sealed class FollowedFindings(Judge judge)
{
    /// <summary>Null for nearly every call, and without following it.</summary>
    public List<PlacedFinding>? Of(IInvocationOperation call, ISymbol member)
    {
        if (call.Parent?.Kind == OperationKind.Return)
        {
            return null;
        }

        var type = call.Type!;
        if (type.IsTask())
        {
            var mayBeLost = AwaitOf(call) is not { } awaiting || MayLoseResult(awaiting);
            return mayBeLost && TaskSources.StartsOne(call) ? Follow(call, Form.Task, type.TaskResult(), member) : null;
        }

        if (TaskSources.Projected(call) is not null)
        {
            return Follow(call, Form.Tasks, type.TaskElement().TaskResult(), member);
        }

        // Finding a read costs far less than loading the marks of a type and its bases.
        return MayBeUnread(call) && judge.View.Types.MustUse(type) is not null ? Follow(call, Form.Result, type, member) : null;
    }

    private static IOperation? AwaitOf(IInvocationOperation call)
    {
        var parent = call.Parent;
        if (parent?.Kind == OperationKind.Invocation && parent.Parent?.Kind == OperationKind.Await && Drop.IsAdapter(((IInvocationOperation)parent).TargetMethod))
        {
            return parent.Parent;
        }

        return parent?.Kind == OperationKind.Await ? parent : null;
    }

    /// <summary>Whether the value goes into a local that is not plainly read.</summary>
    private static bool MayBeUnread(IOperation value)
    {
        while (value.Parent is { Kind: OperationKind.Conversion or OperationKind.Conditional or OperationKind.ConditionalAccess, Type: not null } holder)
        {
            value = holder;
        }

        return value.Parent?.Kind is OperationKind.VariableInitializer or OperationKind.SimpleAssignment
            && Locals.Storing(value) is { IsUsing: false } local
            && !Locals.IsReadAfter(value, local);
    }

    private bool MayLoseResult(IOperation awaiting) =>
        awaiting.Type is { SpecialType: SpecialType.None } result && MayBeUnread(awaiting) && MattersIfLost(result);

    private bool MattersIfLost(ITypeSymbol? result) =>
        result is { SpecialType: SpecialType.None } && (result.IsTask() || judge.View.Types.MustUse(result) is not null);

    private List<PlacedFinding>? Follow(IInvocationOperation call, Form form, ITypeSymbol? result, ISymbol member)
    {
        if (new Follower(call, member, judge).Follow(form) is not { } ends)
        {
            return null;
        }

        if (ends.TrueForAll(end => end.IsMisuse))
        {
            return [.. ends.Where(end => IsMistake(end, call, result)).Select(end => At(end, Descriptors.TaskAsValue, call, call.CalleeName(), Advice.Misuse(end)))];
        }

        return (ends.TrueForAll(end => end.Fate == Fate.Unread) ? Unread(ends[0], call, form) : LostResult(ends, call, result)) is { } finding ? [finding] : null;
    }

    // A plain Task has no result that a test for null, a log or an assertion could have been meant for.
    private bool IsMistake(End end, IInvocationOperation call, ITypeSymbol? result) => end.Fate switch
    {
        Fate.TestedForNull => result is not null && !TaskSources.MayGiveNull(call),
        Fate.HandedAsObject => result is not null || ObjectTakers.Respond(end.Place),
        Fate.Disposed => result?.IsA("System", nameof(IDisposable)) == true || !TaskVerdicts.MayForget(call, judge),
        _ => true,
    };

    private PlacedFinding? Unread(End end, IInvocationOperation call, Form form)
    {
        if (form == Form.Task ? TaskVerdicts.MayForget(call, judge) : TaskVerdicts.MayForgetAll(call, judge))
        {
            return null;
        }

        var message = form == Form.Task ? Advice.UnreadTask(call.CalleeName(), end.Cause) : Advice.UnreadTasks(call.CalleeName(), end.Cause);
        return At(end, Descriptors.DroppedAwaitable, call, message);
    }

    private PlacedFinding? LostResult(List<End> ends, IInvocationOperation call, ITypeSymbol? result)
    {
        if (!MattersIfLost(result) || !ends.TrueForAll(end => end.Fate is Fate.ResultLost or Fate.ResultLeftInLocal))
        {
            return null;
        }

        var makers = TaskSources.Projected(call)?.ConvertAll(made => Drop.From(made).Source) ?? [call];
        if (result.IsTask())
        {
            var maker = makers.OfType<IInvocationOperation>().FirstOrDefault() ?? call;
            return TaskVerdicts.MayLoseInner(maker, judge) ? null : At(ends[0], Descriptors.DroppedAwaitable, call, Advice.LostInnerTask(maker));
        }

        return ends.TrueForAll(end => end.Fate == Fate.ResultLost) && makers.Exists(IsMustUse) && judge.View.Types.MustUse(result!) is { } verdict
            ? At(ends[0], Descriptors.DroppedResult, call, NameOf(makers.Find(IsMustUse)) ?? call.CalleeName(), Advice.LostResult(verdict, ends[0].Cause))
            : null;
    }

    private bool IsMustUse(IOperation maker) => maker switch
    {
        IInvocationOperation call => judge.Of(call).Usage == Usage.MustUse,
        IMethodReferenceOperation group => judge.Of(group.Method).Usage == Usage.MustUse,
        _ => true,
    };

    private static string? NameOf(IOperation? maker) => (maker as IInvocationOperation)?.CalleeName() ?? (maker as IMethodReferenceOperation)?.Method.ShortName();

    private static PlacedFinding At(End end, DiagnosticDescriptor rule, IInvocationOperation call, params object[] arguments) =>
        new(new(rule, Whole(end.Place).Syntax.GetLocation(), call.TargetMethod, arguments), end.Place);

    // In store?.LoadAsync(), the call's own syntax starts at the dot.
    private static IOperation Whole(IOperation place) =>
        place.Parent is IConditionalAccessOperation access && access.WhenNotNull == place ? Whole(access) : place;
}
