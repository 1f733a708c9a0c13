using System.Reflection.Metadata;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>A method that is declared or called.</summary>
/// <param name="Definition">Nil when another assembly declares it.</param>
internal sealed record LibraryMethod(SignatureType Type, string Name, MethodSignature<SignatureType> Signature, MethodDefinitionHandle Definition)
{
    /// <summary>What a method of another assembly is known to hand back.</summary>
    public Origin KnownOrigin => (Type.Id, Name) switch
    {
        ("System.Text.StringBuilder", _) when Signature.Header.IsInstance && Signature.ReturnType.Id == Type.Id => Origin.This,
        ("System.Runtime.CompilerServices.Unsafe", "As") when Signature.GenericParameterCount == 1 => Origin.Parameter(0),
        _ => Origin.Other,
    };

    /// <summary>The part of the ID after the name.</summary>
    public string Overload =>
        $"{(Signature.GenericParameterCount > 0 ? $"``{Signature.GenericParameterCount}" : "")}({string.Join(',', Signature.ParameterTypes.Select(type => type.Id))})";

    public string Id => $"M:{Type.Id}.{Name}{Overload}";
}
