using System.Text.RegularExpressions;

namespace ReturnValueChecker.ModelCoverage;

/// <summary>What in a signature suggests that a method is called for its effect.</summary>
public static partial class MutatorSigns
{
    public static IEnumerable<string> Of(IMethodSymbol method)
    {
        if (EffectVerb().IsMatch(method.Name))
        {
            yield return "verb";
        }

        if (method.Parameters.Any(parameter => parameter.RefKind is RefKind.Out or RefKind.Ref))
        {
            yield return "out";
        }

        if (method.Parameters.Skip(method.IsExtensionMethod ? 1 : 0).Any(parameter => IsWritable(parameter.Type, method.ReturnType)))
        {
            yield return "buffer";
        }

        var receiver = method.IsExtensionMethod ? method.Parameters[0].Type : method.IsStatic ? null : method.ContainingType;
        if (receiver is not null && SymbolEqualityComparer.Default.Equals(receiver, method.ReturnType) && IsMutable(receiver))
        {
            yield return "chains";
        }
    }

    // An array is usually input, unless the method answers with a count.
    private static bool IsWritable(ITypeSymbol type, ITypeSymbol result) =>
        type.Name is "Span" or "Memory" or "IBufferWriter"
        || (type.TypeKind is TypeKind.Array or TypeKind.Pointer && result.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64);

    private static bool IsMutable(ITypeSymbol type) =>
        !type.IsReadOnly
        && type.GetMembers().Any(member => member is IPropertySymbol { IsStatic: false, SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false } }
            || member is IMethodSymbol { IsStatic: false, ReturnsVoid: true, DeclaredAccessibility: Accessibility.Public, MethodKind: MethodKind.Ordinary, Name: not "CopyTo" });

    [GeneratedRegex(
        "^(Try|GetOr)?(Accept|Add|Advance|Append|Apply|Attach|Begin|Bind|Cancel|Change|Clear|Close|Commit|Complete|Connect|Define|Delete|Dequeue|Disable|Dispose"
        + "|Enable|Enlist|Enqueue|Ensure|Enter|Execute|Fill|Flush|Import|Increment|Init|Initialize|Insert|Invoke|Link|Load|Merge|Modify|Move|Pop|Post|Prepend|Push"
        + "|Read|Register|Release|Remove|Replace|Reserve|Reset|Run|Save|Seek|Send|Set|Show|Signal|Skip|Sort|Start|Stop|Subscribe|Take|Unregister|Update|Upload"
        + "|Validate|Verify|Visit|Wait|Write)(?![a-z])")]
    private static partial Regex EffectVerb();
}
