using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Decodes signatures.</summary>
internal sealed class SignatureTypes(MetadataReader metadata) : ISignatureTypeProvider<SignatureType, object?>
{
    private const int DeepestNesting = 256;

    // The decoder recurses, and a stack overflow cannot be caught.
    private const int LongestSignature = 2048;

    public SignatureType Of(EntityHandle type) => type.Kind switch
    {
        HandleKind.TypeDefinition => GetTypeFromDefinition(metadata, (TypeDefinitionHandle)type, 0),
        HandleKind.TypeReference => GetTypeFromReference(metadata, (TypeReferenceHandle)type, 0),
        HandleKind.TypeSpecification => Decode(metadata.GetTypeSpecification((TypeSpecificationHandle)type).Signature, (decoder, blob) => decoder.DecodeType(ref blob)),
        _ => new(""),
    };

    public MethodSignature<SignatureType> Method(BlobHandle signature) => Decode(signature, (decoder, blob) => decoder.DecodeMethodSignature(ref blob));

    public SignatureType GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind)
    {
        var type = reader.GetTypeDefinition(handle);
        var name = reader.GetString(type.Name);
        for (var depth = 0; type.GetDeclaringType() is { IsNil: false } outer; depth++)
        {
            type = depth < DeepestNesting ? reader.GetTypeDefinition(outer) : throw new BadImageFormatException("A type is nested in itself.");
            name = $"{reader.GetString(type.Name)}.{name}";
        }

        return new(Qualified(type.Namespace, name), rawTypeKind == (byte)SignatureTypeKind.ValueType, handle);
    }

    public SignatureType GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind)
    {
        var type = reader.GetTypeReference(handle);
        var name = reader.GetString(type.Name);
        for (var depth = 0; type.ResolutionScope.Kind == HandleKind.TypeReference; depth++)
        {
            type = depth < DeepestNesting ? reader.GetTypeReference((TypeReferenceHandle)type.ResolutionScope) : throw new BadImageFormatException("A type is nested in itself.");
            name = $"{reader.GetString(type.Name)}.{name}";
        }

        return new(Qualified(type.Namespace, name), rawTypeKind == (byte)SignatureTypeKind.ValueType);
    }

    // Outer`1.Inner`1 with A and B is Outer{A}.Inner{B}.
    public SignatureType GetGenericInstantiation(SignatureType genericType, ImmutableArray<SignatureType> typeArguments)
    {
        var used = 0;
        var parts = genericType.Id.Split('.');
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].Split('`') is [var name, var count] && int.TryParse(count, out var arity))
            {
                parts[i] = $"{name}{{{string.Join(',', typeArguments.Skip(used).Take(arity).Select(argument => argument.Id))}}}";
                used += arity;
            }
        }

        return genericType with { Id = string.Join('.', parts) };
    }

    public SignatureType GetPrimitiveType(PrimitiveTypeCode typeCode) => new($"System.{typeCode}", typeCode is not (PrimitiveTypeCode.String or PrimitiveTypeCode.Object));

    public SignatureType GetSZArrayType(SignatureType elementType) => new(elementType.Id + "[]");

    public SignatureType GetArrayType(SignatureType elementType, ArrayShape shape) => new($"{elementType.Id}[{string.Join(',', Enumerable.Repeat("0:", Math.Min(shape.Rank, DeepestNesting)))}]");

    public SignatureType GetByReferenceType(SignatureType elementType) => new(elementType.Id + "@", IsValueType: true);

    public SignatureType GetPointerType(SignatureType elementType) => new(elementType.Id + "*", IsValueType: true);

    // The compiler writes nothing for one.
    public SignatureType GetFunctionPointerType(MethodSignature<SignatureType> signature) => new("", IsValueType: true);

    public SignatureType GetGenericMethodParameter(object? genericContext, int index) => new($"``{index}");

    public SignatureType GetGenericTypeParameter(object? genericContext, int index) => new($"`{index}");

    public SignatureType GetModifiedType(SignatureType modifier, SignatureType unmodifiedType, bool isRequired) => unmodifiedType;

    public SignatureType GetPinnedType(SignatureType elementType) => elementType;

    // Only a modifier can be one, and modifiers are no part of an ID.
    public SignatureType GetTypeFromSpecification(MetadataReader reader, object? genericContext, TypeSpecificationHandle handle, byte rawTypeKind) => new("");

    private string Qualified(StringHandle space, string name) => metadata.GetString(space) is { Length: > 0 } prefix ? $"{prefix}.{name}" : name;

    private T Decode<T>(BlobHandle signature, Func<SignatureDecoder<SignatureType, object?>, BlobReader, T> decode) =>
        metadata.GetBlobReader(signature) is { Length: <= LongestSignature } blob
            ? decode(new(this, metadata, null), blob)
            : throw new BadImageFormatException($"A signature is longer than {LongestSignature} bytes.");
}
