using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>Tells a method that makes a value from one that changes nothing either, but is called for another reason.</summary>
internal static partial class Purpose
{
    /// <returns>That other reason, worded to follow the method's name, or null.</returns>
    public static string? OtherThanItsResult(Callee callee, IValue[] results, Failure failure)
    {
        var isNew = results.Any(result => result is Cell or Foreign { Provenance: Provenance.Computed });
        var isNamedAsCheck = Checking().IsMatch(callee.Name) || (!callee.Method.HasThis && Checking().IsMatch(callee.Owner.ShortName));
        var throwsOnlyToGuard = isNew && !isNamedAsCheck && (failure == Failure.ArgumentGuard || MakesChangedCopy(callee));
        if (failure != Failure.None && !throwsOnlyToGuard)
        {
            return "may be called to see whether it throws";
        }

        // An index or a cast throws too, with no throw in sight.
        if (isNamedAsCheck && !isNew && callee.Result.Name != "System.Boolean")
        {
            return "is named like a check, and makes no new value";
        }

        var handsBack = results.Length > 0 && results.All(result => result is Foreign { Provenance: Provenance.Input })
            && results.Cast<Foreign>().DistinctBy(input => input.Ordinal).Count() == 1;
        return handsBack ? "only hands back what it was given, so nothing is lost" : null;
    }

    /// <summary>Whether it takes no arguments, and returns another object that its receiver already knows.</summary>
    public static bool OnlyLeadsElsewhere(Callee callee, IValue[] results) =>
        callee.Method.Inputs == 1 && KnownTypes.KindOf(callee.Result) is null && !callee.Result.IsValueType
        && results.Length > 0 && results.All(result => result is Foreign { Provenance: Provenance.Existing or Provenance.Input });

    private static bool MakesChangedCopy(Callee callee)
    {
        var subject = callee.Method.HasThis ? callee.Owner : callee.Method.Parameters is [var first, ..] ? callee.Resolve(first.Type) : null;
        return subject is not null && KnownTypes.KindOf(subject) is null && callee.Result.Is(subject.Name);
    }

    [GeneratedRegex("Valid|Ensure|Check|Verif|Assert|Require|Guard|Throw|Demand|Expect|Must|Should|NotNull|Parse|Deserialize")]
    private static partial Regex Checking();
}
