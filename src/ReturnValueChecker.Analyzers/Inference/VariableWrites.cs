using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>What a body does to its locals and parameters, anywhere in it, lambdas included.</summary>
internal sealed class VariableWrites
{
    private readonly Dictionary<ISymbol, List<IOperation>> assigned = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> changed = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> declared = new(SymbolEqualityComparer.Default);

    public VariableWrites(IOperation body, Judge judge)
    {
        foreach (var operation in body.DescendantsAndSelf())
        {
            switch (operation)
            {
                case IVariableDeclaratorOperation { Parent: IVariableDeclarationOperation, Symbol.RefKind: RefKind.None } declarator:
                    _ = declared.Add(declarator.Symbol);
                    Assign(declarator.Symbol, declarator.GetVariableInitializer()?.Value);
                    break;
                case ILocalReferenceOperation local:
                    Note(local.Local, local, isCopy: true);
                    break;
                case IParameterReferenceOperation parameter:
                    Note(parameter.Parameter, parameter, isCopy: parameter.Parameter.RefKind == RefKind.None);
                    break;
                case IInstanceReferenceOperation { Type.IsValueType: true }:
                    ReplacesThis |= operation.IsWritten();
                    break;
                case IExpressionStatementOperation statement when MeantToChange(statement, judge) is { } variable:
                    _ = changed.Add(variable);
                    break;
                default:
                    break;
            }
        }
    }

    public bool ReplacesThis { get; }

    /// <summary>Everything that is assigned to the variable; null when it also gets its value in some other way.</summary>
    public List<IOperation>? Values(ISymbol variable) =>
        changed.Contains(variable) || (variable is ILocalSymbol && !declared.Contains(variable)) ? null
        : assigned.TryGetValue(variable, out var values) ? values
        : [];

    /// <summary>Whether calling the method can change the struct that it is called on.</summary>
    public static bool Mutates(IMethodSymbol method) =>
        method is { IsReadOnly: false, MethodKind: not MethodKind.PropertyGet }
        && method.ContainingType is { TypeKind: TypeKind.Struct or TypeKind.Interface, SpecialType: SpecialType.None }
        && method.ContainingType.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T;

    // 'name.Trim(); return name;' hands back its argument only until the bug is mended, and a mark would outlast that.
    private static ISymbol? MeantToChange(IExpressionStatementOperation statement, Judge judge)
    {
        if (statement.Operation.PastConditionalAccess()
            is not IInvocationOperation { TargetMethod: { ReturnsVoid: false, DeclaringSyntaxReferences.IsEmpty: true } } call)
        {
            return null;
        }

        var start = call.Receiver();
        while (start is IInvocationOperation link)
        {
            start = link.Receiver();
        }

        return SymbolEqualityComparer.Default.Equals(start?.Type, call.Type)
            && judge.Of(call) is { Usage: Usage.MustUse, Basis: not Basis.Assembly }
            ? (start as IParameterReferenceOperation)?.Parameter ?? (ISymbol?)(start as ILocalReferenceOperation)?.Local
            : null;
    }

    private void Note(ISymbol variable, IOperation reference, bool isCopy)
    {
        if (isCopy && reference.Parent is ISimpleAssignmentOperation { IsRef: false } assignment && assignment.Target == reference)
        {
            Assign(variable, assignment.Value);
        }
        else if (reference.IsWritten() || (isCopy && IsPartWritten(reference, isStruct: static type => type.IsValueType)))
        {
            _ = changed.Add(variable);
        }
    }

    private void Assign(ISymbol variable, IOperation? value)
    {
        if (!assigned.TryGetValue(variable, out var values))
        {
            assigned[variable] = values = [];
        }

        if (value is not null)
        {
            values.Add(value);
        }
    }

    /// <summary>
    /// Whether a member of the variable is written, or a method that can change it is called, where that changes only this copy.
    /// </summary>
    public static bool IsPartWritten(IOperation reference, Func<ITypeSymbol, bool> isStruct)
    {
        for (var whole = reference; whole.Type is { } type && isStruct(type); whole = whole.Parent)
        {
            if (whole.Parent is IInvocationOperation call)
            {
                return Mutates(call.TargetMethod);
            }

            if (whole.Parent is not (IMemberReferenceOperation or IInlineArrayAccessOperation or IImplicitIndexerReferenceOperation))
            {
                return false;
            }

            if (whole.Parent.IsWritten())
            {
                return true;
            }
        }

        return false;
    }
}
