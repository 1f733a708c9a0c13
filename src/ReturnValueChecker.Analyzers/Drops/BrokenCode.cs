namespace ReturnValueChecker.Analyzers.Drops;

internal static class BrokenCode
{
    /// <summary>Whether the statement does not parse or bind, so that what it drops is only the compiler's guess.</summary>
    public static bool Holds(IOperation statement) =>
        (statement.Syntax.ContainsDiagnostics && statement.Syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        || statement.Descendants().Any(operation => operation.Kind == OperationKind.Invalid || operation.Type?.TypeKind == TypeKind.Error);
}
