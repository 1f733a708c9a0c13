using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>Stands for objects, structs or addresses while a call is followed.</summary>
internal interface IValue
{
    TypeUse Type { get; }

    /// <summary>Whether it cannot be of a subtype.</summary>
    bool IsExact { get; }
}

/// <summary>
/// A value that the call does not own. Writing to it is an effect, and all that is read from it is foreign too. So it is always
/// safe to let a foreign value stand for one that is not tracked, such as the element of a list.
/// </summary>
internal sealed record Foreign(TypeUse Type, Provenance Provenance = Provenance.Existing, int Ordinal = 0) : IValue
{
    public bool IsExact => Type.Definition is { IsSealed: true };
}

/// <summary>Memory that the call itself made: an object, a variable, or a field of either. As a value, it is that memory's address.</summary>
internal sealed class Cell(TypeUse type, bool isExact = true, Cell? parent = null) : IValue
{
    private Dictionary<string, Cell>? fields;

    public TypeUse Type => type;

    public bool IsExact => isExact;

    public Cell? Parent => parent;

    /// <summary>What a variable or a field holds. For a box or a clone, what it is a copy of.</summary>
    public List<IValue> Contents { get; } = [];

    /// <summary>Whether a field of it was written, so that a struct in it is no longer just what was copied there.</summary>
    public bool IsEdited { get; set; }

    /// <summary>For a delegate, what it calls. Its receiver is in <see cref="Contents"/>.</summary>
    public (Callee Callee, bool IsVirtual)? Binding { get; set; }

    public Cell Field(string name)
    {
        fields ??= [];
        return fields.TryGetValue(name, out var field) ? field : fields[name] = new(TypeUse.Unknown, isExact: false, this);
    }
}
