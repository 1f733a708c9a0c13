using ReturnValueChecker.Analyzers.Symbols;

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

    /// <summary>The method, lambda or local function whose code holds the operation; null in an initializer.</summary>
    public static IMethodSymbol? EnclosingMethod(this IOperation operation, ISymbol member) => operation.EnclosingFunction() switch
    {
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        ILocalFunctionOperation function => function.Symbol,
        _ => member as IMethodSymbol,
    };

    /// <summary>The innermost statement around the operation, or else the whole initializer.</summary>
    public static IOperation EnclosingStatement(this IOperation operation)
    {
        while (operation.Parent is { Kind: not OperationKind.Block } parent && operation.Kind is not (OperationKind.ExpressionStatement or OperationKind.Return))
        {
            operation = parent;
        }

        return operation;
    }

    /// <summary>The body of the member that holds the operation.</summary>
    public static IOperation Root(this IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    /// <summary>The variable, field or property that the expression names; null for anything else.</summary>
    public static ISymbol? Named(this IOperation? operation) => operation?.Written() switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IPropertyReferenceOperation { Arguments.IsEmpty: false } => null,
        IMemberReferenceOperation member => member.Member,
        _ => null,
    };

    /// <summary>The method or constructor that takes the argument.</summary>
    public static IMethodSymbol? Callee(this IArgumentOperation argument) =>
        (argument.Parent as IInvocationOperation)?.TargetMethod ?? (argument.Parent as IObjectCreationOperation)?.Constructor;

    /// <summary>What a message calls the callee. A delegate goes by its variable.</summary>
    public static string CalleeName(this IInvocationOperation call) => call.TargetMethod.MethodKind == MethodKind.DelegateInvoke
        ? call.Instance.Named()?.Name ?? Prose.OneLine(call.Instance?.Written().Syntax.ToString() ?? "")
        : call.TargetMethod.ShortName();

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
