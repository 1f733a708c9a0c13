using Mono.Cecil;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>Finds what IL names, across assemblies and through type forwarders.</summary>
/// <param name="references">The files of a program. Of two with one name, the first counts.</param>
internal sealed class IlTypes(AssemblyFiles files, IEnumerable<string> references)
{
    private const int MostForwards = 8;

    private readonly ILookup<string, string> paths =
        references.ToLookup(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ModuleDefinition?> assemblies = [];
    private readonly Dictionary<TypeDefinition, IlType> definitions = [];
    private readonly Dictionary<TypeReference, TypeUse> uses = [];

    public AssemblyFiles Files => files;

    public DeclaredType? Find(string assembly, string name) => Find(Assembly(assembly), name, MostForwards);

    public TypeUse Use(TypeReference type) => uses.TryGetValue(type, out var use) ? use : uses[type] = type switch
    {
        GenericParameter parameter => TypeUse.Parameter(parameter.Position, parameter.Type == GenericParameterType.Method),
        ArrayType array => TypeUse.ArrayOf(Use(array.ElementType)),
        PointerType or FunctionPointerType => TypeUse.Pointer,
        GenericInstanceType generic => Named(generic.ElementType, [.. generic.GenericArguments.Select(Use)]),
        TypeSpecification decorated => Use(decorated.ElementType),
        _ => Named(type, [.. type.GenericParameters.Select(Use)]),
    };

    public Callee Callee(MethodReference method)
    {
        var (owner, definition) = (Use(method.DeclaringType), method.GetElementMethod());
        var (parameters, result) = (Parameters(definition), Use(definition.ReturnType));
        var matches = owner.Definition?.Methods(method.Name)
            .Where(candidate => candidate.Name == method.Name && candidate.HasSignature(definition.GenericParameters.Count, parameters, result));
        return matches?.ToList() is [var match]
            ? new(match, owner, method is GenericInstanceMethod generic ? [.. generic.GenericArguments.Select(Use)] : [])
            : throw EffectException.Unreadable($"{owner.ShortName}.{method.Name}");
    }

    public List<Parameter> Parameters(MethodReference method) =>
        [.. method.Parameters.Select(parameter => new Parameter(parameter.Name, Use(parameter.ParameterType), PassingOf(parameter)))];

    private static Passing PassingOf(ParameterDefinition parameter)
    {
        var type = parameter.ParameterType;
        while (type is IModifierType modified)
        {
            type = modified.ElementType;
        }

        return !type.IsByReference ? Passing.Value : parameter is { IsIn: true, IsOut: false } ? Passing.ReadOnlyAddress : Passing.Address;
    }

    private TypeUse Named(TypeReference type, List<TypeUse> arguments)
    {
        var name = type.FullName.Replace('/', '+');
        ModuleDefinition? Home() => type.Scope is AssemblyNameReference other ? Assembly(other.Name) : type.Module;
        return new(name, arguments, new(() => Find(Home(), name, MostForwards)));
    }

    // A project's own facades may point the other way.
    private ModuleDefinition? ForwardedFrom(ModuleDefinition module, string name) =>
        files.IsPlatform(module) && Implementations.InSharedFramework(name + ".dll") is { } path ? files.Implementation(path) : Assembly(name);

    private ModuleDefinition? Assembly(string name)
    {
        if (!assemblies.TryGetValue(name, out var module))
        {
            var path = paths[name].FirstOrDefault() ?? Implementations.InSharedFramework(Path.GetFileName(name) + ".dll");
            assemblies[name] = module = path is null ? null : files.Implementation(path);
        }

        return module;
    }

    private DeclaredType? Find(ModuleDefinition? module, string name, int forwards) =>
        module is null || forwards == 0 ? null : files.Read(module, () =>
    {
        if (module.GetType(name.Replace('+', '/')) is { } type)
        {
            return definitions.TryGetValue(type, out var known) ? known : definitions[type] = new(type, this);
        }

        var outermost = name.Split('+')[0];
        var forwarder = module.ExportedTypes.FirstOrDefault(
            exported => outermost.EndsWith(exported.Name, StringComparison.Ordinal) && exported.FullName == outermost);
        return forwarder?.Scope is AssemblyNameReference target ? Find(ForwardedFrom(module, target.Name), name, forwards - 1) : null;
    });
}
