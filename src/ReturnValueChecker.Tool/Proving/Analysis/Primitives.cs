using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>The platform's single methods whose IL does not show what they do. A span is treated as the address of its elements.</summary>
internal static class Primitives
{
    // These do their work in the runtime, or wait, or are there to be observed, whatever their IL looks like.
    private static readonly string[] Effectful =
        ["System.Threading.", "System.Diagnostics.", "System.GC", "System.Runtime.InteropServices.", "System.Runtime.CompilerServices.Unsafe"];

    /// <summary>Stands for the comparer that a collection already has.</summary>
    public static Foreign DefaultComparer { get; } = new(new("System.StringComparer", []));

    /// <summary>Whether a known method can be given such a value without running anyone else's code.</summary>
    public static bool IsInert(TypeUse type) =>
        KnownTypes.KindOf(type) is not null
            || type.Name is "System.Type" or "System.Globalization.CultureInfo" or "System.Globalization.NumberFormatInfo";

    public static IValue[] SpanElements(IValue[] spans) =>
        [.. spans.Select(span => span is Foreign { Type.IsSpan: true } ? new Foreign(span.Type.Element) : span)];

    /// <returns>Null for any other method.</returns>
    public static IValue[]? Apply(Site site, Callee callee, IValue[][] inputs) =>
        OfObjects(site, callee, inputs) ?? OfSpans(site, callee, inputs) ?? OfNullable(site, callee, inputs)
            ?? OfFailures(site, callee) ?? OfReaders(callee)
        ?? (Array.Exists(Effectful, prefix => callee.Owner.Name.StartsWith(prefix, StringComparison.Ordinal))
            ? throw new EffectException(callee.Owner.ShortName is "Monitor" or "Lock" ? "takes a lock" : $"calls '{callee}'")
            : null);

    private static IValue[] Computed(Callee callee) => callee.Method.IsVoid ? [] : [new Foreign(callee.Result, Provenance.Computed)];

    private static IValue[]? OfObjects(Site site, Callee callee, IValue[][] inputs) => (callee.Owner.Name, callee.Name) switch
    {
        ("System.Object", "MemberwiseClone") or ("System.Array", "Clone") =>
            [.. inputs[0].Select(value => site.Copy(value.Type, [value], value.IsExact))],
        ("System.Object", "Equals") when !callee.Method.HasThis => null,
        ("System.Object", _) or ("System.ValueType", "ToString") => Computed(callee),
        ("System.Collections.Generic.EqualityComparer`1" or "System.Collections.Generic.Comparer`1", "get_Default") =>
            DefaultComparerOf(site, callee.Owner),
        ("System.Runtime.CompilerServices.RuntimeHelpers", "InitializeArray") => Stored(site, inputs[0], [], callee),
        ("System.Runtime.InteropServices.CollectionsMarshal", "SetCount") => Stored(site, inputs[0], [], callee),
        ("System.Runtime.InteropServices.ImmutableCollectionsMarshal", "AsImmutableArray") => Computed(callee),
        _ => null,
    };

    private static IValue[] DefaultComparerOf(Site site, TypeUse comparer)
    {
        Protocols.Compare(site, [new Foreign(comparer.Arguments[0])]);
        return [DefaultComparer];
    }

    private static IValue[]? OfSpans(Site site, Callee callee, IValue[][] inputs)
    {
        var first = callee.Method.Parameters is [var parameter, ..] ? parameter : null;
        IValue[] View(IValue[] source) => first!.Type.IsArray || first.Type.ShortName == "List"
            ? site.Heap.FieldAddresses(source, Step.Elements, TypeUse.Unknown)
            : first.Type.IsSpan || first.Type == TypeUse.Pointer || first.Passing != Passing.Value ? source
            : [new Foreign(callee.Method.IsVoid ? callee.Owner : callee.Result)];

        return (callee.Owner.IsSpan ? "Span" : callee.Owner.ShortName, callee.Name) switch
        {
            ("Span", Method.Constructor) => Stored(site, inputs[0], View(inputs[1]), callee),
            ("Span", "op_Implicit") or ("MemoryExtensions" or "CollectionsMarshal", "AsSpan") => View(inputs[0]),
            ("Span", "Slice") => Heap.Load(inputs[0]),
            ("Span", "get_Item") => SpanElements(Heap.Load(inputs[0])),
            ("Span", "get_Length" or "get_IsEmpty" or "ToString") => Computed(callee),
            ("Span", "CopyTo") => Stored(site, inputs[1], [new Foreign(callee.Owner.Element)], callee),
            ("Span", "ToArray") => [site.Copy(callee.Result, [new Foreign(callee.Result)])],
            ("<PrivateImplementationDetails>", _) when callee.Name.StartsWith("InlineArray", StringComparison.Ordinal) => inputs[0],
            _ => null,
        };
    }

    // A nullable value is treated as the value itself.
    private static IValue[]? OfNullable(Site site, Callee callee, IValue[][] inputs) =>
        callee.Owner.Name != "System.Nullable`1" ? null : callee.Name switch
        {
            Method.Constructor => Stored(site, inputs[0], inputs[1], callee),
            "get_Value" or "GetValueOrDefault" => [.. Heap.Load(inputs[0]).Select(Unwrapped), .. inputs.Skip(1).SelectMany(fallback => fallback)],
            "get_HasValue" => Computed(callee),
            _ => KnownTypes.KindOf(callee.Owner.Arguments[0]) is null ? throw new EffectException($"calls '{callee}'") : Computed(callee),
        };

    private static IValue Unwrapped(IValue value) =>
        value is Foreign { Type: { Name: "System.Nullable`1", Arguments: [var type] } } foreign ? foreign with { Type = type } : value;

    private static IValue[]? OfFailures(Site site, Callee callee)
    {
        if (callee.Owner.Definition is not { IsPlatform: true })
        {
            return null;
        }

        var isException = callee.Owner.Is("System.Exception");
        if ((callee.Name.StartsWith("Throw", StringComparison.Ordinal) && (isException || callee.Owner.ShortName == "ThrowHelper"))
            || (callee.Owner.Name, callee.Name) is ("System.Diagnostics.Debug", "Assert"))
        {
            site.MayFail(callee.ToString().Contains("Argument", StringComparison.Ordinal) ? Failure.ArgumentGuard : Failure.Other);
            return [];
        }

        return (isException && callee.Name == Method.Constructor) || callee.Owner.Name == "System.SR" ? Computed(callee) : null;
    }

    private static IValue[]? OfReaders(Callee callee) => (callee.Owner.Name, callee.Name) switch
    {
        ("System.Type", "GetTypeFromHandle" or "op_Equality" or "op_Inequality")
            or ("System.Environment", "get_NewLine" or "get_CurrentManagedThreadId")
            or ("System.Globalization.CultureInfo", "get_InvariantCulture" or "get_CurrentCulture" or "get_CurrentUICulture")
            or ("System.Runtime.CompilerServices.RuntimeHelpers", "GetHashCode" or "GetSubArray" or "CreateSpan")
            or ("System.Runtime.InteropServices.OSPlatform", "get_Windows" or "get_Linux" or "get_OSX" or "get_FreeBSD")
            or ("System.Runtime.InteropServices.RuntimeInformation", "IsOSPlatform")
            or ("System.IO.Path", "Combine" or "Join" or "ChangeExtension" or "GetExtension" or "HasExtension" or "IsPathRooted")
            or ("System.IO.Path", "GetFileName" or "GetFileNameWithoutExtension" or "GetDirectoryName") => Computed(callee),
        _ => null,
    };

    private static IValue[] Stored(Site site, IValue[] addresses, IValue[] values, Callee callee)
    {
        site.Heap.Store(addresses, values, $"existing memory with '{callee}'");
        return [];
    }
}
