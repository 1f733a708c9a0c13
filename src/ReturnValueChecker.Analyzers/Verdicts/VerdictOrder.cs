using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>The verdict on a method. The first step that has an answer wins, and no step looks at a method's body.</summary>
internal static class VerdictOrder
{
    /// <summary>The first steps, which spare most calls the search for bases.</summary>
    public static Verdict? OfItsOwn(Subject method) =>
        NoValue(method)
        ?? method.Models.Own
        ?? method.AttributeVerdict()
        ?? method.Models.Shipped;

    /// <summary>The remaining steps, given the verdicts on what the method overrides or implements.</summary>
    public static Verdict FromItsSurroundings(Subject method, List<Verdict> bases) =>
        Inherited(bases)
        ?? Signature(method)
        ?? ScopeOrShape(method, Scope(method, isOverride: bases.Count > 0));

    /// <summary>Which of those steps gave a method its verdict.</summary>
    public static VerdictStep StepOf(Subject method, List<Verdict> bases) =>
        NoValue(method) is not null ? VerdictStep.NoValue
        : method.Models.Own is not null ? VerdictStep.OwnModel
        : method.AttributeVerdict() is not null ? VerdictStep.Attribute
        : method.Models.Shipped is not null ? VerdictStep.ShippedModel
        : Inherited(bases) is not null ? VerdictStep.Inherited
        : Signature(method) is not null ? VerdictStep.Signature
        : FromItsSurroundings(method, bases).Basis switch
        {
            Basis.Nothing => VerdictStep.None,
            Basis.Signature => VerdictStep.Shape,
            _ => VerdictStep.Scope,
        };

    private static Verdict? NoValue(Subject method) => method.ReturnType.HasNoValue() || method.DoesNotReturn() ? Verdict.NoValue : null;

    private static Verdict? Inherited(List<Verdict> bases) =>
        bases.Find(verdict => verdict.Usage == Usage.Ignorable) ?? bases.Find(verdict => verdict.Usage != Usage.Unspecified);

    private static Verdict? Signature(Subject method)
    {
        if (method.IsGuard() || method.IsFluent())
        {
            return Verdict.IgnorableBySignature;
        }

        // In an ignorable scope, a method that hands back any T, as Assert.IsType<T> does, stays ignorable whatever T is.
        var byType = method.View.Types.MustUse(method.ReturnType);
        return byType is not null && method.Scope.Usage == Usage.Ignorable && method.View.Types.MustUse(method.Declaration.ReturnType) is null
            ? null
            : byType;
    }

    // A shape yields to every mark and model. Where the stamp demands the result anyway, the shape gives the better reason.
    private static Verdict ScopeOrShape(Subject method, Verdict scope)
    {
        var isStamp = scope is { Basis: Basis.Assembly, Usage: Usage.MustUse, Reason: null };
        if (!(scope.IsOpen || isStamp) || ResultShapes.Of(method.Declaration) is not { } shape || method.HasUnresolvedParts())
        {
            return scope;
        }

        return isStamp && shape.Usage != Usage.MustUse ? scope : shape;
    }

    // The stamp does not reach an override of an unspecified member: its author did not choose the signature.
    private static Verdict Scope(Subject method, bool isOverride) =>
        method.Scope.Basis == Basis.Assembly && (isOverride || method.HasUnresolvedParts()) ? Verdict.Unspecified : method.Scope;
}
