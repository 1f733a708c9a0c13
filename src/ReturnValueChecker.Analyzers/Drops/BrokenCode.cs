namespace ReturnValueChecker.Analyzers.Drops;

internal static class BrokenCode
{
    /// <summary>Whether the statement does not parse or bind, so that what becomes of the source's value is only the compiler's guess.</summary>
    public static bool Holds(IOperation statement, IOperation source)
    {
        // Of an 'if' or a loop, only the head counts. Nor does an async lambda's body bear on the delegate that it becomes.
        var isLambda = source.Kind == OperationKind.AnonymousFunction;
        return (statement.Syntax.ContainsDiagnostics && statement.Syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            || IsBroken(statement, entersBlocks: statement.Kind == OperationKind.ExpressionStatement && !isLambda);
    }

    private static bool IsBroken(IOperation statement, bool entersBlocks)
    {
        var pending = new Stack<IOperation>();
        pending.Push(statement);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (operation.Kind == OperationKind.Invalid || operation.Type?.TypeKind == TypeKind.Error)
            {
                return true;
            }

            foreach (var child in operation.ChildOperations)
            {
                if (entersBlocks || child.Kind != OperationKind.Block)
                {
                    pending.Push(child);
                }
            }
        }

        return false;
    }
}
