using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises a read that can return only one count: nothing, or the whole buffer.</summary>
internal static class KnownCounts
{
    public const string ThrowsAtEnd = "throwOnEndOfStream";

    private static readonly string[] Reading = ["Read", "Receive"];

    public static bool Cover(IInvocationOperation call)
    {
        if (!call.TargetMethod.Name.StartsWithWord(Reading) || Argument(call, "buffer") is not { } buffer)
        {
            return false;
        }

        var length = Length(buffer);
        var readsNothing = IsEmpty(buffer) || length?.ConstantValue.Value is 0 || (Argument(call, "count") ?? Argument(call, "size"))?.ConstantValue.Value is 0;
        return readsNothing
            || (Argument(call, ThrowsAtEnd)?.ConstantValue.Value is true && Argument(call, "minimumBytes") is { } least && Fills(least, buffer, length));
    }

    private static IOperation? Argument(IInvocationOperation call, string name)
    {
        var value = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;
        while (value is IConversionOperation conversion && !value.ConstantValue.HasValue)
        {
            value = conversion.Operand;
        }

        return value;
    }

    private static bool IsEmpty(IOperation buffer) =>
        buffer is IDefaultValueOperation or IMemberReferenceOperation { Member: { Name: "Empty", IsStatic: true } } or IInvocationOperation { TargetMethod.Name: "Empty" }
        || buffer.Syntax is CollectionExpressionSyntax { Elements.Count: 0 };

    private static bool Fills(IOperation least, IOperation buffer, IOperation? length)
    {
        var whole = buffer is IInvocationOperation view && IsView(view) && length is null && view.Syntax is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 0 }
            ? view.Receiver()
            : buffer;
        var isItsLength = least is IPropertyReferenceOperation { Property.Name: "Length", Instance: { } measured } && AreAlike(measured, whole);
        return isItsLength || AreAlike(least, length);
    }

    /// <summary>The expression that says how long the buffer is, where the code shows one.</summary>
    private static IOperation? Length(IOperation buffer) => buffer switch
    {
        IArrayCreationOperation { DimensionSizes: [var size] } => size,
        IInvocationOperation view when IsView(view) => Argument(view, "length"),
        IImplicitIndexerReferenceOperation { Argument: IRangeOperation { LeftOperand: null, RightOperand: { } end } } => end is IConversionOperation index ? index.Operand : null,
        ILocalReferenceOperation local => Locals.SoleValue(local) is { } value && DeclaredSize(value) is { ConstantValue.HasValue: true } size ? size : null,
        _ => null,
    };

    private static IOperation? DeclaredSize(IOperation value) =>
        value is IConversionOperation conversion ? DeclaredSize(conversion.Operand)
        : value.Syntax is StackAllocArrayCreationExpressionSyntax ? value.ChildOperations.FirstOrDefault()
        : (value as IArrayCreationOperation)?.DimensionSizes[0];

    private static bool IsView(IInvocationOperation call) => call.TargetMethod.Name is "AsSpan" or "AsMemory" or "Slice";

    private static bool AreAlike(IOperation left, IOperation? right) =>
        right is not null
        && (left.ConstantValue is { HasValue: true, Value: var value } ? Equals(value, right.ConstantValue.Value) : SyntaxFactory.AreEquivalent(left.Syntax, right.Syntax));
}
