using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>Finds what forbids an <c>await</c>, and that a trial compilation does not report.</summary>
internal static class Suspensions
{
    private static readonly string[] LocksOfOneThread = ["Monitor", "Mutex", "Lock", "SpinLock", "ReaderWriterLock", "ReaderWriterLockSlim"];

    public static bool AreSafeAt(FindingSite site) => !HoldsStackOnlyLocals(site) && !HoldsLockOfThread(site);

    // The compiler finds such a local that lives across an await only when it emits.
    private static bool HoldsStackOnlyLocals(FindingSite site) => site.Model.LookupSymbols(site.Expression.SpanStart)
        .Any(symbol => symbol is ILocalSymbol { Type.IsRefLikeType: true } or ILocalSymbol { IsRef: true });

    // The function may go on in another thread, which cannot release the lock.
    private static bool HoldsLockOfThread(FindingSite site) => site.MemberOperations.OfType<IInvocationOperation>().Any(call =>
        call.Syntax.SpanStart > site.Expression.SpanStart
        && call.EnclosingFunction() == site.Operation.EnclosingFunction()
        && LocksOfOneThread.Any(name => call.TargetMethod.ContainingType.Is("System.Threading", name))
        && (call.TargetMethod.Name.StartsWith("Exit", StringComparison.Ordinal)
            || call.TargetMethod.Name.StartsWith("Release", StringComparison.Ordinal)));
}
