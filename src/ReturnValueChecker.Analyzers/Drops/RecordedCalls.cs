using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>Recognises calls that only describe a call to a mocking library (<c>recordsCalls</c>).</summary>
internal static class RecordedCalls
{
    public static bool Covers(IInvocationOperation call, Judge judge)
    {
        var receiver = call.Receiver();
        while (receiver is IPropertyReferenceOperation or IConversionOperation)
        {
            receiver = ((receiver as IPropertyReferenceOperation)?.Instance ?? (receiver as IConversionOperation)?.Operand)?.Written();
        }

        // substitute.Received().Load(1), substitute.Load(Arg.Do<int>(Keep)), or Received.InOrder(() => { substitute.Load(1); })
        return Records(receiver)
            || call.Arguments.Any(argument => Records(argument.Value.Written()))
            || (call.EnclosingFunction() is { Parent.Parent: IArgumentOperation argument } && Records(argument.Parent));

        bool Records(IOperation? operation) => operation is IInvocationOperation other && judge.IsListed(EntryKind.RecordsCalls, other.TargetMethod);
    }
}
