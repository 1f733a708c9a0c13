using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>The ways in which a value goes into a collection.</summary>
internal static class Collecting
{
    /// <summary>For the argument of <c>list.Add(…)</c> or <c>list.AddRange(…)</c>, the list.</summary>
    public static IOperation? Into(IOperation value) => value.Parent is IArgumentOperation { Parent: IInvocationOperation call } && Adds(call) ? call.Instance : null;

    public static bool AddsTo(IOperation list) => list.Parent is IInvocationOperation call && Adds(call);

    // The Roslyn that we compile against has no operation for a collection expression, nor for a params collection.
    public static bool IsLiteral(IOperation operation) =>
        operation.Syntax is CollectionExpressionSyntax || operation is { IsImplicit: true, Parent: IArgumentOperation { Parameter.IsParams: true } };

    /// <summary>The array or collection that is written with the value among its elements.</summary>
    public static IOperation? Around(IOperation value) => value.Parent switch
    {
        IArrayInitializerOperation { Parent: IArrayCreationOperation array } => array,
        IArgumentOperation { Parent: IInvocationOperation { Parent: IObjectOrCollectionInitializerOperation { Parent: IObjectCreationOperation creation } } } => creation,
        IArgumentOperation or IConversionOperation or IInvocationOperation or IInvalidOperation or null => null,
        var parent => IsLiteral(parent) || parent is { IsImplicit: true, Parent: IConversionOperation outer } && IsLiteral(outer) ? parent : null,
    };

    private static bool Adds(IInvocationOperation call) => call.TargetMethod.Name is "Add" or "AddRange";
}
