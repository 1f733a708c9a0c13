namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>Predicts CS4014, so that a dropped task is reported once. A test holds it against the compiler.</summary>
internal static class CompilerWarning
{
    public static bool ReportsUnawaited(IExpressionStatementOperation statement, ISymbol member)
    {
        if (statement.Operation is not IInvocationOperation call)
        {
            return false;
        }

        if (call.TargetMethod.IsAsync)
        {
            return true;
        }

        foreach (var ancestor in statement.Ancestors())
        {
            switch (ancestor)
            {
                case IAnonymousFunctionOperation lambda:
                    return lambda.Symbol.IsAsync && CanAwait(statement, lambda);
                case ILocalFunctionOperation function:
                    return function.Symbol.IsAsync && CanAwait(statement, function);
                default:
                    break;
            }
        }

        return member is IMethodSymbol { IsAsync: true } or IMethodSymbol { Name: WellKnownMemberNames.TopLevelStatementsEntryPointMethodName }
            && CanAwait(statement, null);
    }

    private static bool CanAwait(IOperation statement, IOperation? function) =>
        !statement.Ancestors().TakeWhile(ancestor => ancestor != function).Any(ancestor => ancestor.Kind == OperationKind.Lock);
}
