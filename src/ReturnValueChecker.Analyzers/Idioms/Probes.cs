using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises a call in a <c>try</c> block whose answer is whether it throws, and whose answer the code observes.</summary>
internal static class Probes
{
    public static bool Cover(IOperation statement, IOperation source, Judge judge)
    {
        if (TryBlock.Around(statement) is not { } attempt)
        {
            return false;
        }

        if (attempt.FailsAfter(statement))
        {
            return true;
        }

        if (!AnswersByThrowing(source, judge))
        {
            return false;
        }

        var inputs = Inputs(source);
        if (attempt.OnlyProbes(inputs))
        {
            return attempt.SignalsSuccessAfter(statement) || attempt.HandlesNamedFailure || (attempt.ChangesCourseOnFailure && !IsCopy(source));
        }

        // try { new Uri(text); Save(text); } catch (UriFormatException) { … } checks the input that it goes on to use.
        return attempt.HandlesNamedFailure && !IsCopy(source) && attempt.UsesAfter(statement, inputs);
    }

    // A status, a count, a lazy query or an open file matters as much in a try block as anywhere else.
    private static bool AnswersByThrowing(IOperation source, Judge judge)
    {
        var awaited = source.Type?.AwaitedType();
        var result = awaited ?? source.Type;
        if (result is null || (awaited is not null && !IsWaitedFor(source)) || result.IsException() || ActionResults.Include(result) || HoldsFile(result))
        {
            return false;
        }

        if (source is not IInvocationOperation call)
        {
            return true;
        }

        var basis = judge.Of(call).Basis;
        var isStatus = basis == Basis.ReturnType || (result.SpecialType == SpecialType.System_Boolean && !(basis == Basis.BuiltInModel && call.TargetMethod.IsStatic));
        var isLazy = call.TargetMethod.ContainingType.IsIn("System.Linq") && result.TypeKind == TypeKind.Interface;
        var cannotFail = call is { Instance.Type.SpecialType: SpecialType.System_String, Arguments.IsEmpty: true };
        return !(isStatus || isLazy || cannotFail || basis == Basis.Signature && !IsCopy(call) || TimedWaits.Include(call) || call.Arguments.Any(IsFilled));
    }

    private static bool IsWaitedFor(IOperation task) =>
        task.Ancestors().Any(ancestor => ancestor is IAwaitOperation or IInvocationOperation { TargetMethod.Name: "GetResult" or "Wait" });

    private static bool HoldsFile(ITypeSymbol type) => type.IsA("System.IO", "Stream") || type.IsA("System.IO", "TextReader") || type.IsA("System.IO", "TextWriter");

    private static bool IsFilled(IArgumentOperation argument) => argument.Parameter is { RefKind: RefKind.Out } or { Name: "buffer" };

    private static bool IsCopy(IOperation source) =>
        source is IInvocationOperation call && SymbolEqualityComparer.Default.Equals(call.Receiver()?.Type, call.Type);

    private static List<ISymbol> Inputs(IOperation source) =>
    [
        .. source.Descendants().OfType<IArgumentOperation>().SelectMany(argument => argument.Descendants()).Select(part => part.Named()).OfType<ISymbol>(),
    ];
}
