using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>
/// Rejects the damage that Cecil would not survive. It follows a type's parts by recursion, and makes as many type parameters as a
/// signature claims, and neither a stack overflow nor exhausted memory can be caught.
/// </summary>
internal sealed class MetadataCheck(MetadataReader metadata) : ISignatureTypeProvider<bool, bool>
{
    private const int DeepestNesting = 64, LongestSignature = 8192, MostTypeParameters = 1024;

    /// <exception cref="BadImageFormatException">The metadata is damaged.</exception>
    public void Run()
    {
        var definitions = metadata.TypeDefinitions.Select(handle => (EntityHandle)handle);
        foreach (var type in definitions.Concat(metadata.TypeReferences.Select(handle => (EntityHandle)handle)))
        {
            var depth = 0;
            for (var outer = type; !outer.IsNil; outer = Outer(outer))
            {
                depth = depth < DeepestNesting ? depth + 1 : throw Damaged();
            }
        }

        foreach (var row in Rows(TableIndex.TypeSpec))
        {
            var signature = Open(metadata.GetTypeSpecification(MetadataTokens.TypeSpecificationHandle(row)).Signature);
            _ = Decoder().DecodeType(ref signature);
        }

        foreach (var signature in MemberSignatures().Distinct())
        {
            Decode(Open(signature));
        }
    }

    public bool GetTypeFromSpecification(MetadataReader reader, bool genericContext, TypeSpecificationHandle handle, byte rawTypeKind) =>
        throw Damaged();

    public bool GetGenericMethodParameter(bool genericContext, int index) => GetGenericTypeParameter(genericContext, index);

    public bool GetGenericTypeParameter(bool genericContext, int index) => index < MostTypeParameters ? true : throw Damaged();

    public bool GetArrayType(bool elementType, ArrayShape shape) => shape.Rank <= DeepestNesting ? true : throw Damaged();

    public bool GetFunctionPointerType(MethodSignature<bool> signature) => GetGenericTypeParameter(false, signature.GenericParameterCount);

    public bool GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) => true;

    public bool GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) => true;

    public bool GetGenericInstantiation(bool genericType, ImmutableArray<bool> typeArguments) => true;

    public bool GetModifiedType(bool modifier, bool unmodifiedType, bool isRequired) => true;

    public bool GetPrimitiveType(PrimitiveTypeCode typeCode) => true;

    public bool GetByReferenceType(bool elementType) => true;

    public bool GetPointerType(bool elementType) => true;

    public bool GetPinnedType(bool elementType) => true;

    public bool GetSZArrayType(bool elementType) => true;

    private static BadImageFormatException Damaged() => new("It describes an impossible type.");

    private SignatureDecoder<bool, bool> Decoder() => new(this, metadata, false);

    private IEnumerable<int> Rows(TableIndex table) => Enumerable.Range(1, metadata.GetTableRowCount(table));

    private BlobReader Open(BlobHandle signature) =>
        metadata.GetBlobReader(signature) is { Length: <= LongestSignature } blob ? blob : throw Damaged();

    private EntityHandle Outer(EntityHandle type) => type.Kind switch
    {
        HandleKind.TypeDefinition => metadata.GetTypeDefinition((TypeDefinitionHandle)type).GetDeclaringType(),
        HandleKind.TypeReference => metadata.GetTypeReference((TypeReferenceHandle)type).ResolutionScope,
        _ => default,
    };

    private IEnumerable<BlobHandle> MemberSignatures() =>
    [
        .. metadata.MethodDefinitions.Select(handle => metadata.GetMethodDefinition(handle).Signature),
        .. metadata.FieldDefinitions.Select(handle => metadata.GetFieldDefinition(handle).Signature),
        .. metadata.PropertyDefinitions.Select(handle => metadata.GetPropertyDefinition(handle).Signature),
        .. metadata.MemberReferences.Select(handle => metadata.GetMemberReference(handle).Signature),
        .. Rows(TableIndex.MethodSpec).Select(row => metadata.GetMethodSpecification(MetadataTokens.MethodSpecificationHandle(row)).Signature),
        .. Rows(TableIndex.StandAloneSig).Select(row => metadata.GetStandaloneSignature(MetadataTokens.StandaloneSignatureHandle(row)).Signature),
    ];

    private void Decode(BlobReader signature)
    {
        var start = signature;
        _ = start.ReadSignatureHeader().Kind switch
        {
            SignatureKind.Field => Decoder().DecodeFieldSignature(ref signature),
            SignatureKind.LocalVariables => Decoder().DecodeLocalSignature(ref signature).IsEmpty,
            SignatureKind.MethodSpecification => Decoder().DecodeMethodSpecificationSignature(ref signature).IsEmpty,
            _ => GetFunctionPointerType(Decoder().DecodeMethodSignature(ref signature)),
        };
    }
}
