namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>A method as a call names it, with the type arguments of its type and its own.</summary>
internal sealed record Callee(Method Method, TypeUse Owner, IReadOnlyList<TypeUse> TypeArguments)
{
    public string Name => Method.Name;

    public TypeUse Result => Resolve(Method.Result);

    /// <summary>What a type in the method's signature or body stands for in this call.</summary>
    public TypeUse Resolve(TypeUse type) => type.Substitute(Owner.Arguments, TypeArguments);

    /// <summary>What a call in the method's body stands for in this call.</summary>
    public Callee Resolve(Callee inner) => new(inner.Method, Resolve(inner.Owner), [.. inner.TypeArguments.Select(Resolve)]);

    public bool Equals(Callee? other) => Method == other?.Method && Owner.Equals(other.Owner) && TypeArguments.SequenceEqual(other.TypeArguments);

    public override int GetHashCode() => Method.GetHashCode();

    public override string ToString() => Name switch
    {
        Method.Constructor => $"new {Owner.ShortName}",
        Method.StaticConstructor => $"static {Owner.ShortName}",
        "" => $"a lambda in {Owner.ShortName}",
        _ => $"{Owner.ShortName}.{Name}",
    };
}
