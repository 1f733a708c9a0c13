using System.Reflection.Metadata;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>The metadata of an assembly, which is read as data and never loaded.</summary>
internal sealed class Library(MetadataReader metadata)
{
    private readonly Dictionary<EntityHandle, LibraryMethod> methods = [];
    private readonly Dictionary<TypeDefinitionHandle, ILookup<string, LibraryMethod>> members = [];

    public MetadataReader Metadata => metadata;

    public SignatureTypes Types { get; } = new(metadata);

    /// <summary>The method that a definition, a reference or an instantiation stands for.</summary>
    public LibraryMethod Callee(EntityHandle handle)
    {
        handle = handle.Kind == HandleKind.MethodSpecification ? metadata.GetMethodSpecification((MethodSpecificationHandle)handle).Method : handle;
        if (!methods.TryGetValue(handle, out var method))
        {
            methods[handle] = method = handle.Kind switch
            {
                HandleKind.MethodDefinition => Declared((MethodDefinitionHandle)handle),
                HandleKind.MemberReference => Referenced(metadata.GetMemberReference((MemberReferenceHandle)handle)),
                _ => throw new BadImageFormatException("A call names no method."),
            };
        }

        return method;
    }

    /// <summary>A type's own methods, by name.</summary>
    public ILookup<string, LibraryMethod> MethodsOf(TypeDefinitionHandle type)
    {
        if (!members.TryGetValue(type, out var byName))
        {
            members[type] = byName = metadata.GetTypeDefinition(type).GetMethods().Select(method => Callee(method)).ToLookup(method => method.Name);
        }

        return byName;
    }

    public bool Has(CustomAttributeHandleCollection attributes, string name) =>
        attributes.Any(attribute => Callee(metadata.GetCustomAttribute(attribute).Constructor).Type.Id == name);

    private LibraryMethod Declared(MethodDefinitionHandle handle)
    {
        var method = metadata.GetMethodDefinition(handle);
        return new(Types.Of(method.GetDeclaringType()), metadata.GetString(method.Name), Types.Method(method.Signature), handle);
    }

    // A generic type's own methods are called through references.
    private LibraryMethod Referenced(MemberReference reference)
    {
        var method = new LibraryMethod(Types.Of(reference.Parent), metadata.GetString(reference.Name), Types.Method(reference.Signature), default);
        return method.Type.Definition.IsNil
            ? method
            : MethodsOf(method.Type.Definition)[method.Name].FirstOrDefault(own => own.Overload == method.Overload && own.Signature.ReturnType.Id == method.Signature.ReturnType.Id) ?? method;
    }
}
