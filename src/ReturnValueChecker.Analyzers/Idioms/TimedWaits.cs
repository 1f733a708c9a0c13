using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises a wait after which the code rightly goes on in the same way, whether or not it timed out.</summary>
internal static class TimedWaits
{
    private static readonly string[] Waiting = ["Wait", "Join", "SpinUntil"];
    private static readonly string[] Stopping = ["Abort", "Cancel", "Close", "CompleteAdding", "Interrupt", "Kill", "Quit", "ShutDown", "Shutdown", "Stop", "Terminate"];
    private static readonly string[] Ending = [.. Stopping, "CleanUp", "Cleanup", "Disconnect", "Dispose", "Exit", "Finalize", "TearDown", "Teardown", "Unload"];
    private static readonly string[] EndingEvents = ["OnClosed", "OnClosing", "OnDestroy", "OnExit", "OnProcessExit", "OnShutdown", "OnStop", "OnStopping"];

    public static bool Include(IInvocationOperation call) => TimeoutOf(call) is not null;

    public static string? Describe(IInvocationOperation call, ISymbol member)
    {
        if (TimeoutOf(call) is not { } timeout)
        {
            return null;
        }

        if (timeout is { ConstantValue.Value: Timeout.Infinite } or IFieldReferenceOperation { Field.Name: nameof(Timeout.InfiniteTimeSpan) })
        {
            return "a wait that cannot time out";
        }

        // The token itself says afterwards why the wait ended.
        if (call.Instance is IPropertyReferenceOperation handle && handle.Property.ContainingType.Is("System.Threading", nameof(CancellationToken)))
        {
            return "a sleep that can be cancelled";
        }

        var later = LaterUses(call);
        if (!call.TargetMethod.Name.StartsWithWord(Waiting) || TakesLock(call, later))
        {
            return null;
        }

        return later.Exists(name => name is "HasExited" or "IsAlive" or "IsSet" or "IsCompleted" or "IsCompletedSuccessfully" or "Status") ? "a wait whose outcome is read afterwards"
            : later.Exists(name => name is "ExitCode" or "ExitTime" or "Result") ? null
            : IsPolling(call) ? "a wait for a signal in a polling loop"
            : IsAtShutdown(call, member) ? "a bounded wait at shutdown"
            : null;
    }

    private static IOperation? TimeoutOf(IInvocationOperation call) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name is "timeout" or "millisecondsTimeout" or "milliseconds")?.Value;

    /// <summary>The names of the members of the waited-on object that the rest of this member uses.</summary>
    private static List<string> LaterUses(IInvocationOperation call)
    {
        var names = new List<string>();
        var waitedOn = call.Instance.Named();
        foreach (var operation in waitedOn is null ? [] : call.Root().Descendants())
        {
            var (instance, name) = operation switch
            {
                IInvocationOperation other => (other.Instance, other.TargetMethod.Name),
                IMemberReferenceOperation other => (other.Instance, other.Member.Name),
                _ => (null, ""),
            };
            if (operation.Syntax.SpanStart >= call.Syntax.Span.End && SymbolEqualityComparer.Default.Equals(instance.Named(), waitedOn))
            {
                names.Add(name);
            }
        }

        return names;
    }

    // A semaphore is a signal or a lock, and only its use tells which. The release may also be in a method that 'finally' calls.
    private static bool TakesLock(IInvocationOperation call, List<string> later) => call.Instance?.Type?.Name switch
    {
        nameof(Mutex) => true,
        nameof(SemaphoreSlim) or nameof(Semaphore) => later.Contains("Release") || call.Instance.Named() is null || IsFollowedByFinally(call.EnclosingStatement()),
        _ => false,
    };

    private static bool IsFollowedByFinally(IOperation statement) =>
        statement.Parent is IBlockOperation block
        && block.Operations.ElementAtOrDefault(block.Operations.IndexOf(statement) + 1) is ITryOperation { Finally: { } cleanup }
        && cleanup.Descendants().Any(operation => operation is IInvocationOperation call && call.TargetMethod.Name.StartsWithWord(["Exit", "Release", "Unlock"]) && !IsSemaphore(call.Instance));

    private static bool IsSemaphore(IOperation? instance) => instance?.Type?.Name is nameof(SemaphoreSlim) or nameof(Semaphore);

    // What each pass of the loop makes or picks anew is not polled: it is waited for once.
    private static bool IsPolling(IInvocationOperation call)
    {
        var function = call.EnclosingFunction();
        var loop = call.Ancestors().TakeWhile(ancestor => ancestor != function).FirstOrDefault(ancestor => ancestor is IWhileLoopOperation or IForLoopOperation);
        return loop is not null
            && (call.Instance is null || (call.Instance.Named() is { } waitedOn && !waitedOn.Locations.Any(place => IsWithin(place, loop.Syntax))));
    }

    private static bool IsWithin(Location place, SyntaxNode node) => place.SourceTree == node.SyntaxTree && node.Span.Contains(place.SourceSpan);

    private static bool IsAtShutdown(IInvocationOperation call, ISymbol member)
    {
        var name = DottedName.Last(member.Name);
        return name.StartsWithWord(Ending) || name.StartsWithWord(EndingEvents) || FollowsStop(call) || WaitsForStop(call);
    }

    // stopping.Cancel(); worker.Join(1000);
    private static bool FollowsStop(IInvocationOperation call)
    {
        var statement = call.EnclosingStatement();
        return call.Ancestors().OfType<IBlockOperation>().SelectMany(block => block.Operations)
            .Where(earlier => earlier.Syntax.Span.End <= statement.Syntax.SpanStart)
            .Any(earlier => earlier is IExpressionStatementOperation { Operation: var done } && Drop.From(done).Source is IInvocationOperation stop && AsksToStop(stop.TargetMethod));
    }

    // host.StopAsync().Wait(1000);
    private static bool WaitsForStop(IInvocationOperation call) =>
        call.Instance is { } task && Drop.From(task.Written()).Source is IInvocationOperation stop && stop.TargetMethod.Name.StartsWithWord(Ending);

    private static bool AsksToStop(IMethodSymbol method) =>
        method.Name.StartsWithWord(Stopping) && method.Name is not ("CancelAfter" or "Close") && method.ContainingType.Name != "Stopwatch";
}
