using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises a callback that nobody waits for in any case, so that it may as well be async.</summary>
internal static class Callbacks
{
    // For libraries that no model describes.
    private static readonly string[] Scheduling = ["BeginInvoke", "Debounce", "Enqueue", "On", "Post", "Queue", "Schedule", "Subscribe", "Throttle", "TryEnqueue"];
    private static readonly string[] Attaching = ["Add", "Register", "Set"];
    private static readonly string[] Handlers = ["Callback", "Handler", "Listener"];

    public static bool IsEventHandler(ITypeSymbol? type) =>
        type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
        && (type.Name.EndsWith("EventHandler", StringComparison.Ordinal)
            || type.Is("System", nameof(AsyncCallback))
            || (invoke.Parameters is [_, var data] && data.Type.IsA("System", nameof(EventArgs))));

    /// <summary>Whether the callee only keeps the delegate in this argument, or schedules it.</summary>
    public static bool RunLater(IArgumentOperation argument, Judge judge)
    {
        if (argument.Callee() is not { } callee)
        {
            return true;
        }

        // A constructor keeps its callback, but a Task is there to be waited for.
        if (callee.MethodKind == MethodKind.Constructor)
        {
            return !callee.ContainingType.IsTask();
        }

        var isOnlyStored = argument.Parameter?.OriginalDefinition.Type is { TypeKind: TypeKind.TypeParameter } or { SpecialType: SpecialType.System_Object };
        return isOnlyStored
            || ReturnsSubscription(callee)
            || HasSchedulingName(callee.Name)
            || judge.InheritedEntry(EntryKind.SchedulesCallbacks, callee) is not null
            || judge.IsListed(EntryKind.RecordsCalls, callee)
            || RecordedCalls.Cover((IInvocationOperation)argument.Parent!, judge);
    }

    private static bool ReturnsSubscription(IMethodSymbol callee) => callee.ReturnType.SpecialType == SpecialType.System_IDisposable;

    private static bool HasSchedulingName(string name) =>
        (name.StartsWithWord(Scheduling) && !name.StartsWith("PostConfigure", StringComparison.Ordinal))
        || name == "Register"
        || (name.StartsWithWord(Attaching) && Array.Exists(Handlers, name.Contains));
}
