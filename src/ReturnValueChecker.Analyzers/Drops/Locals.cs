using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>What one member does with its locals.</summary>
internal static class Locals
{
    // Long chains of operators nest deeper than a thread's stack.
    private const int DeepestSearch = 32;

    /// <summary>Whether the name says that the value is thrown away: <c>_</c>, <c>_1</c>, <c>unused…</c> or <c>ignored…</c>.</summary>
    public static bool IsDiscard(ISymbol variable)
    {
        var name = variable.Name.TrimStart('_');
        return name is "ignore" or "discard"
            || name.All(char.IsDigit)
            || name.StartsWith("unused", StringComparison.OrdinalIgnoreCase)
            || name.StartsWith("ignored", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The local that the value initialises, or that a statement assigns it to; null when it goes anywhere else.</summary>
    public static ILocalSymbol? Storing(IOperation value) => value.Parent switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: { IsRef: false } local } } => local,
        ISimpleAssignmentOperation { Target: ILocalReferenceOperation { Local: { IsRef: false } local }, Parent: IExpressionStatementOperation } => local,
        _ => null,
    };

    /// <summary>Whether a later statement of the same block plainly reads the local. It settles nearly every local, and allocates nothing.</summary>
    public static bool IsReadAfter(IOperation stored, ILocalSymbol local)
    {
        var statement = stored.EnclosingStatement();
        if (statement.Parent is not IBlockOperation block)
        {
            return false;
        }

        var statements = block.Operations;
        for (var i = statements.IndexOf(statement) + 1; i < statements.Length; i++)
        {
            if (Reads(statements[i], local, DeepestSearch))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Each mention of the local in the member, in the order of the text.</summary>
    public static IEnumerable<ILocalReferenceOperation> References(ILocalSymbol local, IOperation inMember)
    {
        var declared = local.Locations[0].SourceSpan.Start;
        var pending = new Stack<IOperation>();
        pending.Push(inMember.Root());
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (operation is ILocalReferenceOperation reference && SymbolEqualityComparer.Default.Equals(reference.Local, local))
            {
                yield return reference;
            }

            foreach (var child in operation.ChildOperations.Reverse())
            {
                if (child.Syntax.FullSpan.End > declared)
                {
                    pending.Push(child);
                }
            }
        }
    }

    public static bool IsAssigned(ILocalReferenceOperation reference) =>
        reference.Parent is ISimpleAssignmentOperation assignment && assignment.Target == reference;

    /// <summary>The local's initializer, if nothing else is ever assigned to it.</summary>
    public static IOperation? SoleValue(ILocalReferenceOperation reference)
    {
        var local = reference.Local;
        var initializer = (local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax)?.Initializer;
        return initializer is null || References(local, reference).Any(IsAssigned)
            ? null
            : (reference.SemanticModel?.GetOperation(initializer) as IVariableInitializerOperation)?.Value;
    }

    /// <summary>Whether code that the compiler left out, under <c>#if</c> or because it does not bind, may read the local.</summary>
    public static bool MayBeReadUnseen(ILocalSymbol local, IOperation inMember)
    {
        var scope = local.DeclaringSyntaxReferences[0].GetSyntax().Ancestors().First(node => node is BlockSyntax or CompilationUnitSyntax);
        var mentions = scope.DescendantTokens().Count(token => token.ValueText == local.Name && token.Parent is IdentifierNameSyntax name && !IsMemberName(name));
        return mentions > References(local, inMember).Count()
            || (scope.ContainsDirectives && scope.DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && trivia.ToString().Contains(local.Name)));
    }

    private static bool Reads(IOperation operation, ILocalSymbol local, int depth)
    {
        if (operation.Kind == OperationKind.LocalReference)
        {
            var reference = (ILocalReferenceOperation)operation;
            return ReferenceEquals(reference.Local, local) && !IsAssigned(reference);
        }

        foreach (var child in operation.ChildOperations)
        {
            if (depth > 0 && Reads(child, local, depth - 1))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsMemberName(IdentifierNameSyntax name) =>
        name.Parent is NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax || (name.Parent is MemberAccessExpressionSyntax access && access.Name == name);
}
