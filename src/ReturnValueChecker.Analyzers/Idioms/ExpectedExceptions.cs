using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises the last statement of code that is run to see it throw (<c>expectsException</c>).</summary>
internal static class ExpectedExceptions
{
    public static bool Covers(IOperation statement, ISymbol member, Judge judge) => EndedBy(statement) switch
    {
        null => false,
        IAnonymousFunctionOperation lambda => IsAsserted(lambda, judge) || (StoredIn(lambda) is { } variable && Uses(variable, lambda).Any(use => IsAsserted(use, judge))),
        ILocalFunctionOperation function => Uses(function.Symbol, function).Any(use => IsAsserted(use, judge)),
        _ => member.GetAttributes().Any(attribute => attribute.AttributeConstructor is { } constructor && judge.IsListed(EntryKind.ExpectsException, constructor)),
    };

    /// <summary>The function or member body of which this is the last statement, on its branch.</summary>
    private static IOperation? EndedBy(IOperation statement)
    {
        var current = statement;
        for (; current.Parent is { } parent && current.Kind is not (OperationKind.AnonymousFunction or OperationKind.LocalFunction); current = parent)
        {
            if (parent is IBlockOperation block && block.Operations.LastOrDefault(IsExecuted) != current)
            {
                return null;
            }
        }

        return current;

        static bool IsExecuted(IOperation operation) => operation is not (IReturnOperation { ReturnedValue: null } or ILocalFunctionOperation or IEmptyOperation);
    }

    /// <summary>Whether the delegate is handed to such a method, or starts a chain that reaches one, as in <c>act.Should().Throw()</c>.</summary>
    private static bool IsAsserted(IOperation value, Judge judge)
    {
        foreach (var ancestor in value.Ancestors())
        {
            if (ancestor is IInvocationOperation call && judge.IsListed(EntryKind.ExpectsException, call.TargetMethod))
            {
                return true;
            }

            // Assert.Throws(() => act()) passes it on through a lambda; a written statement ends the chain.
            if (ancestor is IBlockOperation { IsImplicit: false })
            {
                return false;
            }
        }

        return false;
    }

    private static ISymbol? StoredIn(IOperation lambda) =>
        lambda.Ancestors().FirstOrDefault(ancestor =>
            ancestor is not (IDelegateCreationOperation or IConversionOperation or IConditionalOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation)) switch
        {
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
            IFieldInitializerOperation initializer => initializer.InitializedFields.FirstOrDefault(),
            ISimpleAssignmentOperation assignment => Referenced(assignment.Target),
            _ => null,
        };

    private static IEnumerable<IOperation> Uses(ISymbol symbol, IOperation declaration)
    {
        var body = declaration.Root();
        var candidates = symbol is ILocalSymbol or IMethodSymbol
            ? body.Descendants()
            : body.Syntax.SyntaxTree.GetRoot().DescendantTokens()
                .Where(token => token.ValueText == symbol.Name)
                .Select(token => token.Parent is { } name ? body.SemanticModel?.GetOperation(name) ?? body.SemanticModel?.GetOperation(name.Parent ?? name) : null);
        return candidates.OfType<IOperation>().Where(operation => SymbolEqualityComparer.Default.Equals(Referenced(operation), symbol));
    }

    private static ISymbol? Referenced(IOperation operation) => operation switch
    {
        ILocalReferenceOperation local => local.Local,
        IMemberReferenceOperation member => member.Member.OriginalDefinition,
        IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction } call => call.TargetMethod.OriginalDefinition,
        _ => null,
    };
}
