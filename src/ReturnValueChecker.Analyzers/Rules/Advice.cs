using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Following;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Words what was lost, and what to do about it.</summary>
internal static class Advice
{
    private const string Unseen = "so nothing waits for it or sees its exceptions";
    private const string AllUnseen = "so nothing waits for them or sees their exceptions";

    public static string DroppedResult(Verdict verdict, bool isOwn)
    {
        var reason = verdict.Reason ?? verdict.Basis switch
        {
            Basis.Assembly => isOwn ? "Results must be used in full mode" : "Its library requires that results be used",
            Basis.Mark => "It is marked must-use",
            _ => "The method is called for its result",
        };
        return Prose.Sentence(reason) + (isOwn && verdict.Basis is Basis.Assembly or Basis.Signature
            ? "Use it, discard it with '_ =', or mark the method [IgnorableReturnValue]."
            : "Use it, or discard it with '_ ='.");
    }

    public static string LostResult(Verdict verdict, string cause) => $"It is lost in {cause}. {DroppedResult(verdict, isOwn: false)}";

    public static string DroppedObject(ITypeSymbol type) => type.IsException()
        ? "The exception is never thrown. Add 'throw'."
        : "Use it, or discard it with '_ =' if the constructor is called for its effect.";

    public static string DroppedTask(string callee) =>
        $"The task from '{callee}' is dropped, {Unseen}. Await or return it, or discard it with '_ =' to fire and forget.";

    public static string DroppedTasks(string callee) =>
        $"The tasks from '{callee}' are dropped, {AllUnseen}. Await them with 'Task.WhenAll', or discard them with '_ =' to fire and forget.";

    public static string UnreadTask(string callee, string local) =>
        $"The task from '{callee}' goes into '{local}', which is never read, {Unseen}. Await it, or discard it with '_ =' to fire and forget.";

    public static string UnreadTasks(string callee, string local) =>
        $"The tasks from '{callee}' go into '{local}', which is never read, {AllUnseen}. Await them with 'Task.WhenAll'.";

    public static string LostInnerTask(IInvocationOperation call) =>
        $"'{call.CalleeName()}' gives a task within a task, and the inner task is dropped, {Unseen}. "
        + (call.TargetMethod.Name == "StartNew" ? "Add '.Unwrap()', or use 'Task.Run'." : "Add '.Unwrap()', or await the inner task too.");

    public static string Misuse(End end) => end.Fate switch
    {
        Fate.InText => "is put into text in place of its result",
        Fate.TestedForNull => "is tested for null in place of its result, and is never null",
        Fate.Disposed => "is disposed by 'using' in place of what it yields",
        Fate.ReturnedAsObject => "is returned as an object in place of its result",
        Fate.AskedForMember => $"gives its own '{end.Cause}' in place of its result's",
        _ => $"is handed to '{end.Cause}' in place of its result",
    };
}
