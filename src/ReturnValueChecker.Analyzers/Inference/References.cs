namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Reads a mention of a local, a parameter, a field or a property.</summary>
public static class References
{
    /// <summary>The variable that the operation names; null for any other operation.</summary>
    public static ISymbol? Variable(this IOperation operation) => operation switch
    {
        ILocalReferenceOperation reference => reference.Local,
        IParameterReferenceOperation reference => reference.Parameter,
        IFieldReferenceOperation reference => reference.Field,
        IPropertyReferenceOperation reference => reference.Property,
        _ => null,
    };

    public static bool Names(this IOperation operation, ISymbol variable) =>
        SymbolEqualityComparer.Default.Equals(operation.Variable(), variable);

    /// <summary>Whether the variable is assigned here, or given to something that can assign it.</summary>
    public static bool IsWritten(this IOperation reference)
    {
        while (reference.Parent is ITupleOperation or IDeclarationExpressionOperation)
        {
            reference = reference.Parent;
        }

        return reference.Parent switch
        {
            ISimpleAssignmentOperation { IsRef: true } or IIncrementOrDecrementOperation or IAddressOfOperation or IEventAssignmentOperation =>
                true,
            IAssignmentOperation assignment => assignment.Target == reference,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.RefKind == RefKind.Ref,
            IConditionalOperation { IsRef: true } => true,
            _ => false,
        };
    }
}
