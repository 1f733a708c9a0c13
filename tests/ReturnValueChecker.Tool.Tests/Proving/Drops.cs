using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Tests.Proving;

internal static class Drops
{
    /// <summary>The text of each statement in the first file whose call is proved to do nothing else.</summary>
    public static List<string> Proved(Compilation app, AssemblyFiles files = null, params string[] runtimeAssemblies)
    {
        var prover = new CallProver(app, runtimeAssemblies, files ?? new());
        var model = app.GetSemanticModel(app.SyntaxTrees.First());
        return
        [
            .. model.SyntaxTree.GetRoot().DescendantNodes().OfType<ExpressionStatementSyntax>()
                .Where(statement => model.GetOperation(statement.Expression) is IInvocationOperation call && prover.Prove(call).Holds)
                .Select(statement => statement.Expression.ToString()),
        ];
    }
}
