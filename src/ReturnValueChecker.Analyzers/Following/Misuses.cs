using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>The places that accept a task because it is an object, and that were meant for its result.</summary>
internal static class Misuses
{
    public static End? Of(Trail trail, ISymbol member)
    {
        if (trail.Form is not (Form.Task or Form.Object))
        {
            return null;
        }

        var value = trail.Value;
        return value.Parent switch
        {
            _ when IsInText(value) => trail.Ends(Fate.InText),
            _ when IsTestedForNull(value) => trail.MayBeNull || trail.IsContained ? trail.Used() : trail.Ends(Fate.TestedForNull),
            IUsingOperation => trail.Ends(Fate.Disposed),
            IReturnOperation { Kind: OperationKind.Return } when IsObject(value.Type) && value.EnclosingMethod(member) is { IsAsync: true } => trail.Ends(Fate.ReturnedAsObject),
            IArgumentOperation argument when ObjectTakers.Read(argument) => trail.Ends(Fate.HandedAsObject, ObjectTakers.Name(argument)),
            ISimpleAssignmentOperation assignment when ViewData(assignment.Target) is { } bag => trail.Ends(Fate.HandedAsObject, bag),
            _ => null,
        };
    }

    private static bool IsObject(ITypeSymbol? type) => type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };

    // By syntax, since a handler turns an interpolation into calls.
    private static bool IsInText(IOperation value) =>
        value.Syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) is InterpolationSyntax
        || value.Parent
            is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String }
            or ICompoundAssignmentOperation { Type.SpecialType: SpecialType.System_String }
            or IInvocationOperation { TargetMethod.Name: nameof(ToString) };

    private static bool IsTestedForNull(IOperation value) => value.Parent switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test => IsNull(test.LeftOperand) || IsNull(test.RightOperand),
        IIsPatternOperation test => IsNullPattern(test.Pattern),

        // await (Start() ?? throw …) guards against a null task, and means it.
        ICoalesceOperation { WhenNull: IConversionOperation { Operand: IThrowOperation } or IThrowOperation, Parent: IReturnOperation } choice => choice.Value == value,
        _ => false,
    };

    private static bool IsNull(IOperation operand) => operand.Written().ConstantValue is { HasValue: true, Value: null };

    private static bool IsNullPattern(IPatternOperation pattern) => pattern switch
    {
        INegatedPatternOperation negated => IsNullPattern(negated.Pattern),
        IConstantPatternOperation constant => IsNull(constant.Value),
        _ => pattern is IRecursivePatternOperation { DeclaredSymbol: null, PropertySubpatterns.IsEmpty: true, DeconstructionSubpatterns.IsEmpty: true },
    };

    /// <summary>The name of the bag through which a controller hands a value to its view. Any other dictionary keeps a task for later.</summary>
    private static string? ViewData(IOperation target)
    {
        var bag = (target as IPropertyReferenceOperation)?.Instance ?? (target as IDynamicMemberReferenceOperation)?.Instance;
        return bag.Named() is { Name: "ViewData" or "ViewBag" or "TempData" } property ? property.Name : null;
    }
}
