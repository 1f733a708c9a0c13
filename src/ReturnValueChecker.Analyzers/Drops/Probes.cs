using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>Recognises a call in a <c>try</c> block whose answer is whether it throws.</summary>
internal static class Probes
{
    private static readonly string[] ValidatingPrefixes = ["Parse", "Deserialize", "From", "CreateFrom", "Get", "Load", "Find", "IsMatch", "Match"];

    public static bool Covers(IExpressionStatementOperation statement, Drop drop)
    {
        if (statement.Parent is not IBlockOperation { Parent: ITryOperation { Catches.IsEmpty: false } attempt } block || attempt.Body != block)
        {
            return false;
        }

        var index = block.Operations.IndexOf(statement);
        var next = index + 1 < block.Operations.Length ? block.Operations[index + 1] : null;

        // try { Load(-1); Assert.Fail(); } catch, or try { Guid.Parse(text); return true; } catch
        return Fails(next) || (index + 2 >= block.Operations.Length && (next is null || GivesConstant(next)) && Validates(drop.Source));
    }

    private static bool Fails(IOperation? next) =>
        next is IExpressionStatementOperation { Operation: IInvocationOperation { TargetMethod: { Name: "Fail", ContainingType.Name: "Assert" } } };

    private static bool GivesConstant(IOperation next) =>
        next is IReturnOperation { ReturnedValue.ConstantValue.HasValue: true }
            or IExpressionStatementOperation { Operation: ISimpleAssignmentOperation { Value.ConstantValue.HasValue: true } };

    // Only what turns its arguments into a value, and rejects bad ones: a dropped Trim or Read is a bug in a try block too.
    private static bool Validates(IOperation source) => source switch
    {
        IObjectCreationOperation { Arguments.IsEmpty: false, Type: { } type } => !type.IsException(),
        IInvocationOperation { TargetMethod: { IsStatic: true, IsExtensionMethod: false, Parameters.IsEmpty: false } method } =>
            method.ContainingType.Is("System", nameof(Convert)) || ValidatingPrefixes.Any(prefix => method.Name.StartsWith(prefix, StringComparison.Ordinal)),
        _ => false,
    };
}
