using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingAssignment
{
    public static Repair? For(FindingSite site)
    {
        var source = site.Drop.Source;
        var chain = new List<IInvocationOperation>();
        while (source is IInvocationOperation call)
        {
            chain.Add(call);
            source = call.Receiver()
                ?? call.Arguments.FirstOrDefault(argument => argument is { IsImplicit: false, Parameter.Ordinal: 0 })?.Value.Written();
        }

        if (source is null or IInstanceReferenceOperation or { IsImplicit: true } or { ConstantValue.HasValue: true }
            || !CanBeRepeated(source)
            || !Fits(site, source.Type))
        {
            return null;
        }

        var target = source.Syntax.ToString();
        return new($"Assign the result to {Prose.Quote(target)}", IsEvident(site, chain, source), [Edits.Before(site.Expression, target + " = ")]);
    }

    private static bool IsEvident(FindingSite site, List<IInvocationOperation> chain, IOperation target)
    {
        if (target.Variable() is not { } variable || !chain.TrueForAll(ChangedCopies.IsMadeBy) || !Effects.AreNone(site.Operation))
        {
            return false;
        }

        var assigned = new AssignedVariable(site, target, variable);
        return chain.Exists(call => InertLibraries.IsQuery(call.TargetMethod)) ? assigned.IsSafeForQuery : assigned.IsSafeForCopy;
    }

    private static bool Fits(FindingSite site, ITypeSymbol? target) =>
        target is { SpecialType: not SpecialType.System_Object }
        && site.Operation.Type is { } result
        && site.Model.Compilation.ClassifyCommonConversion(result, target) is { IsIdentity: true } or { IsImplicit: true, IsReference: true };

    // The target is evaluated twice, so it must name the same place both times and do nothing else.
    private static bool CanBeRepeated(IOperation target) => target.DescendantsAndSelf().All(part => part switch
    {
        IConversionOperation conversion => conversion.OperatorMethod is null && part != target,
        IBinaryOperation binary => binary.OperatorMethod is null,
        IUnaryOperation unary => unary.OperatorMethod is null,
        _ => part is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation
            or IInstanceReferenceOperation
            or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IArgumentOperation or ILiteralOperation,
    });
}
