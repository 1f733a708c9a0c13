using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>A dropped expression, seen through <c>?.</c>, <c>await</c> and the methods that only adapt a task.</summary>
public readonly struct Drop
{
    private Drop(IOperation source, ITypeSymbol? type, bool isAwaited) => (Source, Type, IsAwaited) = (source, type, isAwaited);

    /// <summary>What really makes the value: a call, a creation, or something else, such as a variable.</summary>
    public IOperation Source { get; }

    /// <summary>The type of the value that is lost: the task's result if it is awaited.</summary>
    public ITypeSymbol? Type { get; }

    public bool IsAwaited { get; }

    public static bool IsCreation(IOperation operation) =>
        operation.Kind is OperationKind.ObjectCreation or OperationKind.TypeParameterObjectCreation;

    /// <summary>The whole expression that a call ends, with the <c>await</c> and <c>?.</c> around it.</summary>
    public static IOperation Around(IOperation call)
    {
        var whole = call;
        while (whole.Parent is { } parent && (parent.Kind == OperationKind.Await || (parent.Kind == OperationKind.ConditionalAccess && IsAccessed(whole, parent))))
        {
            whole = parent;
        }

        return whole;

        static bool IsAccessed(IOperation value, IOperation access) => ((IConditionalAccessOperation)access).WhenNotNull == value;
    }

    /// <summary>Whether the method only gives its task another form.</summary>
    public static bool IsAdapter(IMethodSymbol method) => method.Name is "ConfigureAwait" or "WaitAsync" or "AsTask";

    public static Drop From(IOperation expression)
    {
        var current = expression.PastConditionalAccess();
        var type = current.Type;
        var isAwaited = false;
        while (true)
        {
            if (current is IAwaitOperation awaiting)
            {
                (current, isAwaited) = (awaiting.Operation, true);
            }
            else if (current is IInvocationOperation { TargetMethod.Name: WellKnownMemberNames.GetResult } result
                && result.Receiver() is IInvocationOperation { TargetMethod.Name: WellKnownMemberNames.GetAwaiter } awaiter
                && awaiter.Receiver() is { } blockedOn)
            {
                (current, isAwaited) = (blockedOn, true);
            }
            else if (AdaptedTask(current) is { } task && (isAwaited || task.PastConditionalAccess() is IInvocationOperation))
            {
                // When a task in a variable is adapted and not awaited, the adapter is the only call to name.
                current = task;
            }
            else
            {
                return new(current, type, isAwaited);
            }

            current = current.PastConditionalAccess();
        }
    }

    internal static IOperation? AdaptedTask(IOperation operation) =>
        operation is IInvocationOperation adapter
        && IsAdapter(adapter.TargetMethod)
        && adapter.Receiver() is { } task
        && task.PastConditionalAccess().Type?.AwaitedType() is not null
            ? task
            : null;
}
