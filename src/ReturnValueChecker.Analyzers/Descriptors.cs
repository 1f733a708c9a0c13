namespace ReturnValueChecker.Analyzers;

public static class Descriptors
{
    public const string Category = "ReturnValues";

    public static DiagnosticDescriptor DroppedResult { get; } = Create(
        Codes.DroppedResult,
        "A must-use result is dropped",
        "The result of '{0}' is dropped. {1}",
        "The result is the point of the call, or says whether it worked. Use it, or discard it with '_ =' to show that dropping it is intended.");

    public static DiagnosticDescriptor DroppedAwaitable { get; } = Create(
        Codes.DroppedAwaitable,
        "An awaitable is dropped",
        "{0}",
        "The code goes on before the work has finished, and a failure goes unseen. Await the task, or discard it with '_ =' to fire and forget.");

    public static DiagnosticDescriptor DroppedObject { get; } = Create(
        Codes.DroppedObject,
        "An object is created and dropped",
        "A new '{0}' is created and dropped. {1}",
        "Nothing keeps the new object. Most often a 'throw', a 'return' or an assignment is missing.");

    public static DiagnosticDescriptor StricterOverride { get; } = Create(
        Codes.StricterOverride,
        "A method marked must-use overrides an ignorable one",
        "'{0}' is marked must-use, but callers of '{1}' may drop the same result. Remove the mark, or make both must-use.",
        "A call through the base class or interface is judged by that declaration, so the stricter mark cannot protect it.");

    public static DiagnosticDescriptor IneffectiveMark { get; } = Create(
        Codes.IneffectiveMark,
        "A mark contradicts another, or can have no effect",
        "[{0}] on '{1}' {2}",
        "The mark does not do what it says, which misleads the reader.");

    public static DiagnosticDescriptor ReturnsItsInput { get; } = Create(
        Codes.ReturnsItsInput,
        "A must-use method only ever returns 'this' or its argument",
        "'{0}' only ever returns {1}, which its caller already has. Mark it [IgnorableReturnValue].",
        "Dropping such a result loses nothing, so every report on a call to this method is noise.",
        DiagnosticSeverity.Info);

    public static DiagnosticDescriptor TaskAsValue { get; } = Create(
        Codes.TaskAsValue,
        "A task is used in place of its result",
        "The task from '{0}' {1}. Await it first.",
        "The code compiles because a task is an object too, but it works on the task and never sees the result.");

    public static DiagnosticDescriptor AsyncVoidLambda { get; } = Create(
        Codes.AsyncVoidLambda,
        "An async lambda is given to code that cannot wait for it",
        "'{0}' takes this async lambda as a void delegate, so it goes on at the first 'await', and an exception can end the process. {1}",
        "A void delegate returns no task, so its caller can neither wait for the work nor catch its exceptions.");

    public static DiagnosticDescriptor CallWithoutEffect { get; } = Create(
        Codes.CallWithoutEffect,
        "A result is dropped, and the call does nothing else",
        "The result of '{0}' is dropped, and the call does nothing else. Use the result, or remove the call.",
        "The callee's code was read: it changes nothing that existed before the call, and nothing leaves the process.");

    public static DiagnosticDescriptor DroppedStatus { get; } = Create(
        Codes.DroppedStatus,
        "A status or a subscription is dropped",
        "The result of '{0}' is dropped. {1}Use it, or discard it with '_ ='.",
        "Dropping such a result is often harmless, and sometimes hides a failure or a leak. Only strict reports it.");

    public static DiagnosticDescriptor UnexplainedDiscard { get; } = Create(
        Codes.UnexplainedDiscard,
        "A discard gives no reason",
        "The {0} '{1}' is discarded with no comment. Say why on this line or the one above, or use it.",
        "A discard can hide a bug as well as a bare drop does. Only strict asks for the reason.");

    public static DiagnosticDescriptor UnmatchedEntry { get; } = Create(
        Codes.UnmatchedEntry,
        "An entry in the project's own model matches nothing",
        "The entry {0} matches nothing in this project or its references. {1}",
        "A misspelt or outdated entry gives no verdict, so the code that it was meant for goes unchecked.",
        tags: WellKnownDiagnosticTags.CompilationEnd);

    public static DiagnosticDescriptor StaleBaseline { get; } = Create(
        Codes.StaleBaseline,
        "The baseline holds findings that no longer exist",
        "The baseline accepts {0}. Remove stale entries with: {1}",
        "A stale entry would let a new finding of the same kind through.",
        tags: WellKnownDiagnosticTags.CompilationEnd);

    private static DiagnosticDescriptor Create(
        string code, string title, string message, string description, DiagnosticSeverity severity = DiagnosticSeverity.Warning, params string[] tags) =>
        new(code, title, message, Category, severity, isEnabledByDefault: true, description, helpLinkUri: null, tags);
}
