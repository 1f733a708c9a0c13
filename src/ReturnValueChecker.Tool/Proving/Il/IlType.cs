using Mono.Cecil;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

internal sealed class IlType : DeclaredType
{
    private readonly TypeDefinition type;
    private readonly IlTypes types;
    private readonly Dictionary<string, List<Method>> byName = [];
    private readonly Dictionary<MethodDefinition, Method> methods = [];

    public IlType(TypeDefinition type, IlTypes types)
    {
        (this.type, this.types) = (type, types);
        (IsValueType, IsInterface, IsSealed) = (type.IsValueType, type.IsInterface, type.IsSealed);
        IsPlatform = types.Files.IsPlatform(type.Module);
        InitializesOnCall = !type.IsBeforeFieldInit;
        Base = type.BaseType is null ? null : types.Use(type.BaseType);
    }

    public override IReadOnlyList<Method> Methods(string name) => byName.TryGetValue(name, out var known) ? known : byName[name] = Read(() =>
        type.Methods.Where(method => method.Name == name || (method.IsVirtual && method.Overrides.Any(slot => slot.Name == name)))
            .Select(Declare).ToList());

    private T Read<T>(Func<T> read) => types.Files.Read(type.Module, read);

    private Method Declare(MethodDefinition method) =>
        methods.TryGetValue(method, out var known) ? known : methods[method] = new(() => Read(() => Lower(method)))
        {
            Name = method.Name,
            HasThis = method.HasThis,
            IsOverridable = method.IsVirtual && !method.IsFinal,
            IsAbstract = method.IsAbstract,
            Arity = method.GenericParameters.Count,
            Parameters = types.Parameters(method),
            Result = types.Use(method.ReturnType),
        };

    // The runtime replaces an intrinsic's IL, which is often a placeholder.
    private bool IsNative(MethodDefinition method) =>
        !method.HasBody || method.RVA == 0 || method.Has("IntrinsicAttribute") || type.Has("IntrinsicAttribute");

    private Body Lower(MethodDefinition method) =>
        method.IsAbstract ? throw new EffectException("could be any implementation")
        : IsNative(method) ? throw new EffectException("is native code")
        : method.IsSynchronized ? throw new EffectException("takes a lock")
        : method.Has("AsyncStateMachineAttribute") ? throw new EffectException("is async")
        : new IlLowering(method, types).Lower();
}
