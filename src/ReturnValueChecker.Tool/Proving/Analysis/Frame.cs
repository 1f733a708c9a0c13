using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>A method as one chain of calls reaches it. What it creates is kept apart from what it creates for other callers.</summary>
internal sealed class Frame(Callee callee, Frame? caller)
{
    private readonly Dictionary<(int Step, Callee Callee), Frame> callees = [];
    private readonly Dictionary<(int Step, TypeUse Type, bool IsExact), Cell> objects = [];
    private readonly Cell?[] slots = new Cell?[callee.Method.Body.Slots];

    public Callee Callee => callee;

    public Frame? Caller => caller;

    public int Depth { get; } = caller is null ? 0 : caller.Depth + 1;

    /// <summary>While a static constructor runs, the static fields of its type, which it may fill.</summary>
    public Cell? Statics { get; } = callee.Name == Method.StaticConstructor ? new(callee.Owner) : caller?.Statics;

    public Cell Slot(int index) => slots[index] ??= new(TypeUse.Unknown, isExact: false);

    public IValue[] Read(int slot) => Heap.Load(Slot(slot));

    public Frame Enter(int step, Callee inner) =>
        callees.TryGetValue((step, inner), out var frame) ? frame : callees[(step, inner)] = new(inner, this);

    /// <summary>The frame in which a method is already running, if this is a recursive call.</summary>
    public Frame? Running(Callee method) => callee.Equals(method) ? this : caller?.Running(method);

    public Cell Object(int step, TypeUse type, bool isExact) =>
        objects.TryGetValue((step, type, isExact), out var cell) ? cell : objects[(step, type, isExact)] = new(type, isExact);
}
