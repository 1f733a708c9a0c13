using System.Reflection.Metadata;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>A type in a signature.</summary>
/// <param name="Id">As a documentation-comment ID writes it.</param>
/// <param name="Definition">The type's definition, or that of its generic type, if this assembly holds it.</param>
internal sealed record SignatureType(string Id, bool IsValueType = false, TypeDefinitionHandle Definition = default)
{
    public bool IsVoid => Id == "System.Void";

    public bool IsTypeParameter => Id is ['`', .., >= '0' and <= '9'];
}
