using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>A step of a frame. All that it creates of one type, however often it runs, is one cell.</summary>
internal readonly record struct Site(Interpreter Interpreter, Frame Frame, int Step)
{
    public Heap Heap => Interpreter.Heap;

    public void MayFail(Failure failure) => Interpreter.MayFail(Frame, failure);

    public Cell Create(TypeUse type, bool isExact = true) =>
        type.WithBases().Any(owner => owner.Name != "System.Object" && owner.Definition?.Methods("Finalize") is [_, ..])
            ? throw new EffectException($"creates a '{type.ShortName}', which has a finalizer")
            : Frame.Object(Step, type, isExact);

    /// <summary>A new object with the fields of these.</summary>
    public Cell Copy(TypeUse type, IValue[] originals, bool isExact = true)
    {
        var copy = Create(type, isExact);
        Heap.Add(copy, originals);
        return copy;
    }

    public IValue[] Box(IValue[] values, TypeUse type) => type switch
    {
        { Name: "System.Nullable`1", Arguments: [var underlying] } => Box(values, underlying),
        { IsValueType: true } => [Copy(type, values)],
        { Definition: null, IsArray: false } when type != TypeUse.Text => [.. values, new Foreign(type)],
        _ => values,
    };

    public Cell Bind(Callee callee, bool isVirtual, IValue[] receivers)
    {
        var bound = Copy(TypeUse.Unknown, receivers);
        bound.Binding = (callee, isVirtual);
        return bound;
    }
}
