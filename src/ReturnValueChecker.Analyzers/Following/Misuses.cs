using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>The places that accept a task because it is an object, and that were meant for its result.</summary>
internal static class Misuses
{
    public static End? Of(Trail trail, ISymbol member)
    {
        var value = trail.Value;
        return value.Parent switch
        {
            _ when trail.Form == Form.Result => null,
            IArgumentOperation argument when ObjectTakers.Read(argument) => trail.Ends(Fate.HandedAsObject, ObjectTakers.Name(argument)),
            IArgumentOperation argument when argument.Callee() is { Name: "Join", ContainingType.SpecialType: SpecialType.System_String } => trail.Ends(Fate.InText),
            _ when trail.Form == Form.Tasks => null,
            _ when IsInText(value) => trail.Ends(Fate.InText),
            _ when IsTestedForNull(value) => trail.MayBeNull || trail.IsContained ? trail.Used() : trail.Ends(Fate.TestedForNull),
            IUsingOperation => trail.Ends(Fate.Disposed),
            IReturnOperation { Kind: OperationKind.Return } when value.Type.IsObject() && value.EnclosingMethod(member) is { IsAsync: true } => trail.Ends(Fate.ReturnedAsObject),
            ISimpleAssignmentOperation assignment when Response(assignment.Target) is { } response => trail.Ends(Fate.HandedAsObject, response),
            IPropertyReferenceOperation property when ShadowsResult(property) => trail.Ends(Fate.AskedForMember, property.Property.Name),
            _ => null,
        };
    }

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

    // var user = FindAsync(); Show(user.Id); gives the task's number.
    private static bool ShadowsResult(IPropertyReferenceOperation property) =>
        property.Property.Name == nameof(Task.Id)
        && property.Instance?.Type.TaskResult()?.WithSupertypes().Exists(type => !type.IsTask() && !type.GetMembers(nameof(Task.Id)).IsEmpty) == true;

    /// <summary>The name of the response that the target is part of. Any other dictionary or property keeps a task for later.</summary>
    private static string? Response(IOperation target)
    {
        var owner = (target as IPropertyReferenceOperation)?.Instance ?? (target as IDynamicMemberReferenceOperation)?.Instance;
        return owner.Named() is { Name: "ViewData" or "ViewBag" or "TempData" } bag ? bag.Name
            : owner?.Type is { } type && target.Type.IsObject() && ObjectTakers.IsResponse(type) ? type.Name
            : null;
    }
}
