using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises a query that is made into a collection only so that it runs.</summary>
internal static class ForcedQueries
{
    // Walk().ToList() runs an iterator, and Select(item => { Save(item); return item; }).ToList() its lambda.
    public static bool Cover(IInvocationOperation call) =>
        call.TargetMethod.Name is "ToList" or "ToArray" or "ToListAsync" or "ToArrayAsync"
        && IsLinq(call)
        && call.Receiver() is IInvocationOperation source
        && (IsLinq(source) ? SelectsWithEffect(source) : IsLazy(source) || IsOwnWork(source));

    private static bool IsLazy(IInvocationOperation source) => source.Type?.Name is "IEnumerable" or "IAsyncEnumerable";

    // The call has done its work already, and its caller only took the collection for a lazy one.
    private static bool IsOwnWork(IInvocationOperation source) =>
        !DottedName.Covers("System", source.TargetMethod.ContainingNamespace.FullName()) && source.Type?.IsA("System.Linq", "IQueryable") == false;

    private static bool SelectsWithEffect(IInvocationOperation source) =>
        IsLazy(source) && source.TargetMethod.Name == nameof(Enumerable.Select) && source.Arguments.Last().Descendants().Any(HasEffect);

    private static bool IsLinq(IInvocationOperation call) => call.TargetMethod.ContainingType.IsIn("System.Linq");

    private static bool HasEffect(IOperation operation) =>
        operation is IExpressionStatementOperation or IAssignmentOperation { Parent: not (IObjectOrCollectionInitializerOperation or IAnonymousObjectCreationOperation) };
}
