using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>The ways of writing code in which losing a value is harmless. Each answer words the idiom, and is null when none fits.</summary>
internal static class Idiom
{
    /// <summary>The idioms that excuse any finding in a statement.</summary>
    /// <param name="source">What makes the value.</param>
    public static string? Around(IOperation statement, IOperation source, ISymbol member, Judge judge) =>
        Lambdas.IsQuoted(source) ? "an expression tree"
        : source is IInvocationOperation call && RecordedCalls.Cover(call, judge) ? "a call that a mocking library only records"
        : ExpectedExceptions.Covers(statement, member, judge) ? "the last statement of code that is expected to throw"
        : Probes.Cover(statement, source, judge) ? "a call that is made to see whether it throws"
        : null;

    /// <summary>The idioms in which a must-use result has nothing to say. Somebody's own mark or model outranks them.</summary>
    public static string? OfResult(IInvocationOperation call, Verdict verdict, ISymbol member) => verdict.Basis switch
    {
        Basis.Mark or Basis.ReturnType => null,
        _ when ThrowsInstead(call) => "a call that is told to throw when it fails",
        not Basis.BuiltInModel => null,
        _ when KnownCounts.Cover(call) => "a read whose count is known",
        _ when ForcedQueries.Cover(call) => "a query that is forced to run",
        _ => TimedWaits.Describe(call, member),
    };

    // Type.GetType(name, throwOnError: true). A read that throws at the end of its stream can still be short.
    private static bool ThrowsInstead(IInvocationOperation call) => call.Arguments.Any(argument =>
        argument is { Value.ConstantValue.Value: true, Parameter.Name: not KnownCounts.ThrowsAtEnd and var name }
        && (name.StartsWith("throw", StringComparison.Ordinal) || name.StartsWith("shouldThrow", StringComparison.Ordinal)));
}
