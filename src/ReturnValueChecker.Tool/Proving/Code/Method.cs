namespace ReturnValueChecker.Tool.Proving.Code;

internal enum Passing
{
    Value,
    ReadOnlyAddress,
    Address,
}

internal sealed record Parameter(string Name, TypeUse Type, Passing Passing);

/// <summary>A method's definition, in source or in IL.</summary>
internal sealed class Method(Func<Body> lower)
{
    public const string Constructor = ".ctor", StaticConstructor = ".cctor";

    private readonly Lazy<Body> body = new(lower, LazyThreadSafetyMode.None);

    public required string Name { get; init; }

    public required bool HasThis { get; init; }

    /// <summary>Whether a subtype can put other code in its place.</summary>
    public required bool IsOverridable { get; init; }

    public required bool IsAbstract { get; init; }

    public required int Arity { get; init; }

    public required IReadOnlyList<Parameter> Parameters { get; init; }

    public required TypeUse Result { get; init; }

    public bool IsVoid => Result.Name == "System.Void";

    /// <summary>How many values a call passes, with the receiver.</summary>
    public int Inputs => Parameters.Count + (HasThis ? 1 : 0);

    /// <exception cref="EffectException">It has no body, or one that holds something that always counts as an effect.</exception>
    public Body Body => body.Value;

    public bool HasSignature(int arity, IReadOnlyList<Parameter> parameters, TypeUse result) =>
        Arity == arity && Parameters.Count == parameters.Count && Result.IsNamedLike(result) && Parameters.Zip(parameters).All(pair =>
            pair.First.Type.IsNamedLike(pair.Second.Type) && (pair.First.Passing == Passing.Value) == (pair.Second.Passing == Passing.Value));
}
