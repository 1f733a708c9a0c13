using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ReturnValueChecker.Tool.Proving.Source;

/// <summary>Finds the conversion operators and <c>Deconstruct</c> methods that run with no operation to show for it.</summary>
internal static class HiddenCalls
{
    public static bool AreIn(IForEachLoopOperation loop) => loop is not { SemanticModel: { } model, Syntax: CommonForEachStatementSyntax syntax }
        || model.GetForEachStatementInfo(syntax) is { ElementConversion.IsUserDefined: true } or { GetEnumeratorMethod.IsExtensionMethod: true }
        || (syntax is ForEachVariableStatementSyntax variables && AreIn(model.GetDeconstructionInfo(variables)));

    public static bool AreIn(IDeconstructionAssignmentOperation assignment) =>
        assignment is not { SemanticModel: { } model, Syntax: AssignmentExpressionSyntax syntax } || AreIn(model.GetDeconstructionInfo(syntax));

    private static bool AreIn(DeconstructionInfo info) =>
        info.Method is { ContainingType.Name: not "KeyValuePair" } || info.Conversion is { IsUserDefined: true } || info.Nested.Any(AreIn);
}
