namespace ReturnValueChecker.Analyzers.Drops;

public static class OperationExtensions
{
    /// <summary>What the method is called on, be it an instance or an extension method; null for a plain static call.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) =>
        (call.Instance ?? (call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value : null))?.Written();

    /// <summary>The expression that the user wrote for a receiver: without implicit conversions, and from before the <c>?.</c>.</summary>
    public static IOperation Written(this IOperation receiver)
    {
        while (true)
        {
            if (receiver is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion)
            {
                receiver = conversion.Operand;
            }
            else if (receiver is IConditionalAccessInstanceOperation && Tested(receiver) is { } tested)
            {
                receiver = tested.PastConditionalAccess();
            }
            else
            {
                return receiver;
            }
        }
    }

    /// <summary>For <c>a?.b?.C()</c>, the call to <c>C</c>.</summary>
    public static IOperation PastConditionalAccess(this IOperation operation)
    {
        while (operation is IConditionalAccessOperation access)
        {
            operation = access.WhenNotNull;
        }

        return operation;
    }

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    /// <summary>The innermost lambda or local function around the operation.</summary>
    public static IOperation? EnclosingFunction(this IOperation operation)
    {
        var ancestor = operation.Parent;
        while (ancestor is { Kind: not (OperationKind.AnonymousFunction or OperationKind.LocalFunction) })
        {
            ancestor = ancestor.Parent;
        }

        return ancestor;
    }

    private static IOperation? Tested(IOperation placeholder)
    {
        for (var child = placeholder; child.Parent is { } parent; child = parent)
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child)
            {
                return access.Operation;
            }
        }

        return null;
    }
}
