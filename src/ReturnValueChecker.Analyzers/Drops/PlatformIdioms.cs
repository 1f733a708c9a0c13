using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>Recognises must-use methods of the base class library that a call's arguments turn into calls for effect.</summary>
internal static class PlatformIdioms
{
    public static bool Covers(IInvocationOperation call) => CannotTimeOut(call) || IsCancellableSleep(call) || ForcesEnumeration(call);

    private static bool CannotTimeOut(IInvocationOperation call) =>
        !call.Arguments.IsEmpty
        && call.TargetMethod.ContainingNamespace.FullName().StartsWith("System.", StringComparison.Ordinal)
        && call.Arguments.Any(argument => argument.Parameter?.Name is "timeout" or "millisecondsTimeout" or "milliseconds"
            && argument.Value is { ConstantValue.Value: Timeout.Infinite } or IFieldReferenceOperation { Field.Name: nameof(Timeout.InfiniteTimeSpan) });

    // token.WaitHandle.WaitOne(delay): the token itself says afterwards why the wait ended.
    private static bool IsCancellableSleep(IInvocationOperation call) =>
        call.TargetMethod.Name == nameof(WaitHandle.WaitOne)
        && call.Instance is IPropertyReferenceOperation handle
        && handle.Property.ContainingType.Is("System.Threading", nameof(CancellationToken));

    // Walk().ToList() runs an iterator, and Select(item => { Save(item); return item; }).ToList() its lambda.
    private static bool ForcesEnumeration(IInvocationOperation call) =>
        call.TargetMethod.Name is "ToList" or "ToArray" or "ToListAsync" or "ToArrayAsync"
        && IsLinq(call)
        && call.Receiver() is IInvocationOperation { Type.Name: "IEnumerable" or "IAsyncEnumerable" } source
        && (!IsLinq(source) || (source.TargetMethod.Name == nameof(Enumerable.Select) && source.Arguments.Last().Descendants().Any(HasEffect)));

    private static bool IsLinq(IInvocationOperation call) => call.TargetMethod.ContainingNamespace.FullName() == "System.Linq";

    private static bool HasEffect(IOperation operation) =>
        operation is IExpressionStatementOperation or IAssignmentOperation { Parent: not (IObjectOrCollectionInitializerOperation or IAnonymousObjectCreationOperation) };
}
