using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0004.</summary>
internal static class StricterOverrideRule
{
    public static Finding? Check(ISymbol symbol, List<AppliedMark> marks, Judge judge)
    {
        if (symbol is not IMethodSymbol method || MarkReader.Strongest(marks) is not { RequiresUse: true, Location: { } location } mark)
        {
            return null;
        }

        // A [Pure] TryGetValue is true to its author's word, so only a mark can contradict another tool's attribute.
        var lenient = method.DirectBases().Find(candidate => judge.Of(candidate) is { Usage: Usage.Ignorable, Basis: not Basis.NoValue } verdict
            && (mark.IsOurs || verdict.Basis == Basis.Mark));
        return lenient is null ? null : new(Descriptors.StricterOverride, location, lenient, method.ShortName(), lenient.ShortName());
    }
}
