using System.Reflection;
using System.Reflection.Metadata;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Finds what may run for a virtual call. Where a type parameter leaves it open which overload implements which, all count.</summary>
internal sealed class LibraryOverrides(Library library)
{
    /// <summary>Pairs of a method and its implementation in a type. That is nil if it is inherited from another assembly.</summary>
    public IEnumerable<(MethodDefinitionHandle Method, MethodDefinitionHandle Implementation)> In(TypeDefinitionHandle handle)
    {
        var type = library.Metadata.GetTypeDefinition(handle);
        var classes = WithBases(handle);
        var named = NamedOverrides(handle).ToList();
        foreach (var pair in named)
        {
            yield return pair;
        }

        foreach (var method in classes.Skip(1).SelectMany(Virtuals))
        {
            foreach (var match in Matches(handle, method).Where(match => !Is(match, MethodAttributes.NewSlot)))
            {
                yield return (method.Definition, match.Definition);
            }
        }

        var contracts = type.GetInterfaceImplementations().Select(contract => library.Types.Of(library.Metadata.GetInterfaceImplementation(contract).Interface).Definition);
        foreach (var method in type.Attributes.HasFlag(TypeAttributes.Interface) ? [] : contracts.Where(contract => !contract.IsNil).SelectMany(Virtuals))
        {
            var matches = classes.SelectMany(owner => Matches(owner, method)).ToList();
            foreach (var match in matches)
            {
                yield return (method.Definition, match.Definition);
            }

            if (matches.Count == 0 && Is(method, MethodAttributes.Abstract) && !classes.SelectMany(NamedOverrides).Any(pair => pair.Method == method.Definition))
            {
                yield return (method.Definition, default);
            }
        }
    }

    private IEnumerable<(MethodDefinitionHandle Method, MethodDefinitionHandle Implementation)> NamedOverrides(TypeDefinitionHandle type) =>
        library.Metadata.GetTypeDefinition(type).GetMethodImplementations()
            .Select(library.Metadata.GetMethodImplementation)
            .Select(pair => (library.Callee(pair.MethodDeclaration).Definition, library.Callee(pair.MethodBody).Definition));

    private List<TypeDefinitionHandle> WithBases(TypeDefinitionHandle type)
    {
        var classes = new List<TypeDefinitionHandle>();
        while (!type.IsNil && !classes.Contains(type))
        {
            classes.Add(type);
            type = library.Metadata.GetTypeDefinition(type).BaseType is { IsNil: false } parent ? library.Types.Of(parent).Definition : default;
        }

        return classes;
    }

    private IEnumerable<LibraryMethod> Virtuals(TypeDefinitionHandle type) =>
        library.MethodsOf(type).SelectMany(group => group).Where(method => !method.Signature.ReturnType.IsVoid && Is(method, MethodAttributes.Virtual));

    private IEnumerable<LibraryMethod> Matches(TypeDefinitionHandle type, LibraryMethod method) =>
        library.MethodsOf(type)[method.Name].Where(candidate => Is(candidate, MethodAttributes.Virtual)
            && candidate.Signature.GenericParameterCount == method.Signature.GenericParameterCount
            && candidate.Signature.ParameterTypes.Length == method.Signature.ParameterTypes.Length
            && candidate.Signature.ParameterTypes.Zip(method.Signature.ParameterTypes).All(pair => pair.First.Id == pair.Second.Id || (pair.First.Id + pair.Second.Id).Contains('`')));

    private bool Is(LibraryMethod method, MethodAttributes flag) => library.Metadata.GetMethodDefinition(method.Definition).Attributes.HasFlag(flag);
}
