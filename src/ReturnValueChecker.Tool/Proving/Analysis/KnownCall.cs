using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>A call to one of the <see cref="KnownTypes"/>: what it writes, which of its caller's code it runs, and what it returns.</summary>
/// <param name="receiverType">The known type, if the call names an interface or a base class.</param>
internal readonly struct KnownCall(Site site, Callee callee, KnownKind kind, IValue[][] inputs, TypeUse? receiverType = null)
{
    private TypeUse Owner => receiverType ?? callee.Owner;

    private bool Formats => kind is KnownKind.Value or KnownKind.TextBuilder;

    private bool IsConstructor => callee.Name == Method.Constructor;

    public IValue[] Apply()
    {
        var method = callee.Method;
        if (!method.HasThis && (callee.Name == nameof(string.Intern) || callee.Name.StartsWith("set_", StringComparison.Ordinal)))
        {
            throw new EffectException($"calls '{callee}'");
        }

        if (IsConstructor || (method.HasThis && ChangesReceiver()))
        {
            var becomes = Owner.IsValueType || Owner.IsArray ? [new Foreign(Owner, Provenance.Computed)] : Array.Empty<IValue>();
            site.Heap.Store(inputs[0], becomes, $"an existing '{Owner.ShortName}' with '{callee.Name}'");
        }

        foreach (var (parameter, values) in method.Parameters.Zip(inputs.Skip(method.HasThis ? 1 : 0)))
        {
            Pass(parameter, callee.Resolve(parameter.Type), values);
        }

        if (!Formats && KnownTypes.Compares(Owner, callee.Name))
        {
            Protocols.Compare(site, [.. ComparedTypes().Select(type => new Foreign(type))]);
        }

        site.MayFail(KnownTypes.Demands(Owner, callee.Name) ? Failure.Other : Failure.None);
        return method.IsVoid ? [] : Result(callee.Result);
    }

    private static bool IsSequenceInterface(TypeUse type) =>
        type.Definition is { IsInterface: true, IsPlatform: true } && type.Name.Split('.') is [_, "Collections" or "Linq", ..] && !IsComparer(type);

    private static bool IsComparer(TypeUse type) => type.ShortName is "IComparer" or "IEqualityComparer";

    private bool ChangesReceiver() => kind is KnownKind.Collection or KnownKind.TextBuilder
        ? !KnownTypes.OnlyReads(callee.Name)
        : callee.Name.StartsWith("set_", StringComparison.Ordinal)
            || (Owner.Name == "System.Array" && callee.Method.IsVoid && callee.Name != "CopyTo");

    private void Pass(Parameter parameter, TypeUse type, IValue[] values)
    {
        var place = $"the '{parameter.Name}' that it passes to '{callee}'";
        if (parameter.Passing == Passing.Address || type.Name == "System.Span`1")
        {
            site.Heap.Store(values, [new Foreign(parameter.Passing == Passing.Address ? type : type.Element)], place);
        }
        else if (IsDestination(parameter))
        {
            site.Heap.Store(site.Heap.FieldAddresses(values, Step.Elements, TypeUse.Unknown), [new Foreign(type.Element)], place);
        }
        else if (parameter.Type.IsParameter || type.Name == "System.Object")
        {
            Protocols.Format(site, Formats ? site.Box(parameter.Passing == Passing.Value ? values : Heap.Load(values), type) : []);
        }
        else if (type.IsArray || type.IsSpan)
        {
            Protocols.Format(site, Formats ? site.Box(Elements(values, type), type.Element) : []);
        }
        else
        {
            Use(values, type);
        }
    }

    private bool IsDestination(Parameter parameter)
    {
        var fills = callee.Method.IsVoid && !IsConstructor && callee.Name is not ("AddRange" or "InsertRange");
        var isArray = parameter.Type.IsArray || parameter.Type.Name == "System.Array";
        return isArray && (parameter.Name == "outArray" || (fills && parameter.Name != "sourceArray"));
    }

    private IValue[] Elements(IValue[] values, TypeUse type) => type.IsArray
        ? Heap.Load(site.Heap.FieldAddresses(values, Step.Elements, TypeUse.Unknown))
        : Heap.Load(Primitives.SpanElements(values));

    private void Use(IValue[] values, TypeUse type)
    {
        if (type.IsDelegate && type.Definition?.Methods("Invoke") is [var invoke])
        {
            var signature = new Callee(invoke, type, []);
            var arguments = invoke.Parameters.Select(parameter => new IValue[] { new Foreign(signature.Resolve(parameter.Type)) });
            _ = Calls.Invoke(site, values, [.. arguments]);
            var flattens = callee.Name == "SelectMany" && IsSequenceInterface(signature.Result);
            Protocols.Enumerate(site, flattens ? [new Foreign(signature.Result)] : []);
        }
        else if (IsComparer(type))
        {
            Protocols.Compare(site, values);
        }
        else if (IsSequenceInterface(type))
        {
            Protocols.Enumerate(site, values);
            Protocols.Format(site, Formats ? [new Foreign(type.Arguments is [var element] ? element : TypeUse.Unknown)] : []);
        }
        else if (KnownTypes.KindOf(type) is null && !values.All(value => Primitives.IsInert(value.Type)))
        {
            throw new EffectException($"passes a value of type '{type.ShortName}' to '{callee}'");
        }
    }

    // A key selector decides what is compared. Without one, the first type argument is the key or the element.
    private IEnumerable<TypeUse> ComparedTypes()
    {
        var selector = callee.Method.Parameters.Select(parameter => parameter.Type).FirstOrDefault(type => type.ShortName == "Func");
        var all = Owner.IsArray || callee.TypeArguments.Count == 0 ? Owner.Arguments : callee.TypeArguments;
        return selector is not null ? [callee.Resolve(selector.Arguments[^1])]
            : callee.Name is "ContainsValue" or "Combine" ? all
            : all.Count > 0 ? [all[0]]
            : callee.Method.Parameters.Count > 0 ? [TypeUse.Unknown]
            : [];
    }

    private IValue[] Result(TypeUse type)
    {
        var isMutable = KnownTypes.KindOf(type) is KnownKind.Collection or KnownKind.TextBuilder;
        return type switch
        {
            _ when callee.Method.Result.IsParameter || type.Name == "System.Object" => [new Foreign(type)],
            _ when kind == KnownKind.TextBuilder && callee.Method.HasThis && type.Name == Owner.Name => inputs[0],
            _ when isMutable && KnownTypes.Copies(callee.Name) => [site.Copy(type, [new Foreign(type)])],
            _ when callee.Name == "GetEnumerator" => [site.Create(TypeUse.Sequence)],
            _ when IsSequenceInterface(type) => [new Foreign(TypeUse.Sequence, Provenance.Computed)],
            _ when IsComparer(type) => [Primitives.DefaultComparer],
            _ => [new Foreign(type, Provenance.Computed)],
        };
    }
}
