using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>Recognises calls that only describe a call to a mocking library (<c>recordsCalls</c>).</summary>
internal static class RecordedCalls
{
    public static bool Cover(IInvocationOperation call, Judge judge) => IsRecorded(call, judge) || IsInRecordedLambda(call, judge);

    // substitute.Received().Load(1), or substitute.Load(Arg.Do<int>(Keep))
    private static bool IsRecorded(IInvocationOperation call, Judge judge)
    {
        var receiver = call.Receiver();
        while (receiver is IPropertyReferenceOperation or IConversionOperation)
        {
            receiver = ((receiver as IPropertyReferenceOperation)?.Instance ?? (receiver as IConversionOperation)?.Operand)?.Written();
        }

        return Records(receiver, judge) || call.Arguments.Any(argument => Records(argument.Value.Written(), judge));
    }

    // Received.InOrder(() => { substitute.Load(1); }), however deeply the lambdas nest.
    private static bool IsInRecordedLambda(IOperation operation, Judge judge)
    {
        for (var function = operation.EnclosingFunction(); function is not null; function = function.EnclosingFunction())
        {
            if (function.Parent?.Parent is IArgumentOperation { Parent: IInvocationOperation taker } && (Records(taker, judge) || IsRecorded(taker, judge)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Records(IOperation? operation, Judge judge) =>
        operation is IInvocationOperation call && judge.IsListed(EntryKind.RecordsCalls, call.TargetMethod);
}
