namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>A type as code names it, with its type arguments. Source and IL name a type alike.</summary>
/// <param name="name">As in metadata: <c>System.Collections.Generic.List`1+Enumerator</c>.</param>
/// <param name="arguments">Those of the outer types come first.</param>
internal sealed class TypeUse(string name, IReadOnlyList<TypeUse> arguments, Lazy<DeclaredType?>? definition = null) : IEquatable<TypeUse>
{
    private const string ArrayName = "[]";

    // A generic method that calls itself with ever larger types must not be followed for ever.
    private const int LargestSize = 64;

    private readonly int size = 1 + arguments.Sum(argument => argument.size);

    public static TypeUse Unknown { get; } = new("?", []);

    public static TypeUse Pointer { get; } = new("*", []);

    public static TypeUse Text { get; } = new("System.String", []);

    /// <summary>A sequence or an enumerator whose code has been accounted for, such as the result of a LINQ operator.</summary>
    public static TypeUse Sequence { get; } = new("sequence", []);

    public string Name => name;

    public string ShortName => name[(name.LastIndexOfAny(['.', '+']) + 1)..].Split('`')[0];

    public IReadOnlyList<TypeUse> Arguments => arguments;

    /// <summary>Null for an array, a pointer, a type parameter, and a type whose code is not to be had.</summary>
    public DeclaredType? Definition => definition?.Value;

    public bool IsArray => name == ArrayName;

    public bool IsParameter => Position is not null;

    public bool IsSpan => name is "System.Span`1" or "System.ReadOnlySpan`1";

    public bool IsValueType => Definition is { IsValueType: true };

    public bool IsDelegate => Definition?.Base?.Name == "System.MulticastDelegate";

    public TypeUse Element => IsArray || IsSpan ? arguments[0] : Unknown;

    private (int Index, bool OfMethod)? Position { get; init; }

    public static TypeUse ArrayOf(TypeUse element) => new(ArrayName, [element]);

    public static TypeUse Parameter(int index, bool ofMethod) => new($"{(ofMethod ? "!!" : "!")}{index}", []) { Position = (index, ofMethod) };

    public TypeUse Substitute(IReadOnlyList<TypeUse> ofType, IReadOnlyList<TypeUse> ofMethod)
    {
        if (Position is { } position)
        {
            return (position.OfMethod ? ofMethod : ofType).ElementAtOrDefault(position.Index) ?? Unknown;
        }

        var result = arguments.Count == 0 ? this : new(name, [.. arguments.Select(argument => argument.Substitute(ofType, ofMethod))], definition);
        return result.size > LargestSize ? throw EffectException.TooMuchCode() : result;
    }

    /// <summary>This type, and then its base classes.</summary>
    public IEnumerable<TypeUse> WithBases()
    {
        var depth = 0;
        for (var type = this; type is not null; type = type.Definition?.Base?.Substitute(type.Arguments, []))
        {
            yield return ++depth > LargestSize ? throw EffectException.TooMuchCode() : type;
        }
    }

    public bool Is(string ancestor) => WithBases().Any(type => type.Name == ancestor);

    public bool IsNamedLike(TypeUse other) =>
        name == other.Name && arguments.Count == other.Arguments.Count
            && arguments.Zip(other.Arguments).All(pair => pair.First.IsNamedLike(pair.Second));

    public bool Equals(TypeUse? other) =>
        ReferenceEquals(this, other) || (name == other?.Name && Definition == other.Definition && arguments.SequenceEqual(other.Arguments));

    public override bool Equals(object? obj) => Equals(obj as TypeUse);

    public override int GetHashCode() => name.GetHashCode(StringComparison.Ordinal);
}
