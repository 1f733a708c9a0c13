using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>Works out which code a call runs, and follows it.</summary>
internal static class Calls
{
    private const string RecordClone = "<Clone>$";

    public static IValue[] Make(Site site, Callee callee, IValue[][] inputs, bool isVirtual)
    {
        if (callee.Name == "Invoke" && callee.Owner.IsDelegate)
        {
            return Invoke(site, inputs[0], inputs[1..]);
        }

        if (callee.Name == RecordClone)
        {
            return [.. inputs[0].Select(original => CloneRecord(site, original, callee.Owner))];
        }

        return isVirtual && callee.Method.IsOverridable
            ? [.. inputs[0].SelectMany(receiver => Dispatch(site, callee, [[receiver], .. inputs[1..]], receiver.Type, receiver.IsExact))]
            : Direct(site, callee, inputs);
    }

    public static IValue[] Constrained(Site site, Callee callee, IValue[][] inputs, TypeUse type)
    {
        if (!callee.Method.HasThis)
        {
            throw Unknown(callee);
        }

        return type.IsValueType && callee.Method.IsOverridable
            ? Dispatch(site, callee, inputs, type, isExact: true)
            : Make(site, callee, [site.Box(Heap.Load(inputs[0]), type), .. inputs[1..]], isVirtual: true);
    }

    public static IValue[] Invoke(Site site, IValue[] delegates, IValue[][] arguments) => [.. delegates.SelectMany(target =>
        target is Cell { Binding: var (callee, isVirtual) } bound && bound.Binding.Value.Callee.Name != "Invoke"
            ? Make(site, callee, callee.Method.Inputs > arguments.Length ? [[.. bound.Contents], .. arguments] : arguments, isVirtual)
            : throw new EffectException("calls a delegate that could be any code"))];

    public static IValue[] Direct(Site site, Callee callee, IValue[][] inputs) =>
        Primitives.Apply(site, callee, inputs)
        ?? (KnownTypes.KindOf(callee.Owner) is { } kind ? new KnownCall(site, callee, kind, inputs).Apply() : null)
        ?? site.Interpreter.Enter(site, callee, inputs);

    /// <summary>
    /// The instance methods of this name in a type and its bases. Which of them overrides which is not worked out: to follow them
    /// all can only find more effects.
    /// </summary>
    public static List<Callee> Candidates(TypeUse type, string name, Func<Method, bool> fits, IReadOnlyList<TypeUse> typeArguments)
    {
        List<Callee> candidates = [];
        foreach (var owner in type.WithBases().TakeWhile(owner => candidates.Count == 0 || owner.Name != "System.ValueType"))
        {
            var methods = (owner.Definition ?? throw EffectException.Unreadable(owner.ShortName)).Methods(name);
            candidates.AddRange(methods.Where(method => method.HasThis && fits(method)).Select(method => new Callee(method, owner, typeArguments)));
        }

        return candidates;
    }

    private static EffectException Unknown(Callee callee) => new($"calls '{callee}', which could be any implementation");

    private static IValue[] Dispatch(Site site, Callee slot, IValue[][] inputs, TypeUse type, bool isExact)
    {
        if (KnownTypes.KindOf(type) is { } kind)
        {
            return new KnownCall(site, slot, kind, inputs, type).Apply();
        }

        var candidates = type.Definition is null
            ? []
            : Candidates(type, slot.Name, method => method.Inputs == slot.Method.Inputs && method.Arity == slot.Method.Arity, slot.TypeArguments);
        var isImplemented = candidates.Exists(candidate => !candidate.Method.IsAbstract);
        if (!isExact || !isImplemented)
        {
            throw Unknown(slot);
        }

        var hasDefault = slot.Owner.Definition is { IsInterface: true } && !slot.Method.IsAbstract;
        var targets = candidates.Concat(hasDefault ? [slot] : []).Where(target => !target.Method.IsAbstract);
        return [.. targets.SelectMany(target => Direct(site, target, inputs))];
    }

    // A record of a type that is not known exactly is taken to be copied as its known part is.
    private static Cell CloneRecord(Site site, IValue original, TypeUse declared)
    {
        var type = original.Type.Is(declared.Name) ? original.Type : declared;
        var copy = site.Copy(type, original.IsExact ? [] : [original], original.IsExact);
        var constructor = type.Definition?.Methods(Method.Constructor)
            .FirstOrDefault(method => method.Parameters is [var only] && only.Type.Name == type.Name);
        _ = Direct(site, new(constructor ?? throw EffectException.Unreadable(type.ShortName), type, []), [[copy], [original]]);
        return copy;
    }
}
