namespace ReturnValueChecker.Analyzers.Drops;

internal static class Lambdas
{
    /// <summary>Whether the operation is in a lambda that is data, not code: an expression tree, or one that failed to bind.</summary>
    public static bool IsQuoted(IOperation operation)
    {
        for (var function = operation.EnclosingFunction(); function is not null; function = function.EnclosingFunction())
        {
            if (function.Kind == OperationKind.AnonymousFunction && function.Parent?.Kind != OperationKind.DelegateCreation)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Each value that a delegate argument can return. What is not a lambda stands for itself.</summary>
    public static List<IOperation> Results(IOperation argument)
    {
        var target = argument is IDelegateCreationOperation creation ? creation.Target : argument;
        return target is IAnonymousFunctionOperation lambda ? Branches(Returned(lambda)) : [target];
    }

    private static Stack<IOperation> Returned(IAnonymousFunctionOperation lambda)
    {
        var values = new Stack<IOperation>();
        var pending = new Stack<IOperation>([lambda.Body]);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (operation is IReturnOperation { ReturnedValue: { } value })
            {
                values.Push(value);
            }
            else if (operation.Kind is not (OperationKind.AnonymousFunction or OperationKind.LocalFunction))
            {
                foreach (var child in operation.ChildOperations)
                {
                    pending.Push(child);
                }
            }
        }

        return values;
    }

    private static List<IOperation> Branches(Stack<IOperation> pending)
    {
        var leaves = new List<IOperation>();
        while (pending.Count > 0)
        {
            var value = pending.Pop();
            IEnumerable<IOperation>? branches = value switch
            {
                IConversionOperation conversion => [conversion.Operand],
                IConditionalOperation { WhenFalse: { } otherwise } choice => [choice.WhenTrue, otherwise],
                ICoalesceOperation coalesce => [coalesce.Value, coalesce.WhenNull],
                ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
                IThrowOperation => [],
                _ => null,
            };
            if (branches is null)
            {
                leaves.Add(value);
            }

            foreach (var branch in branches ?? [])
            {
                pending.Push(branch);
            }
        }

        return leaves;
    }
}
