namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>Where a value comes from, if the call does not own it.</summary>
internal enum Provenance
{
    /// <summary>It may have existed before the call.</summary>
    Existing,

    /// <summary>The receiver or an argument of the call that is judged.</summary>
    Input,
    Constant,

    /// <summary>A new number, string or other value that cannot be changed.</summary>
    Computed,
}

/// <summary>The little that source and IL are reduced to. Each <c>int</c> is a slot of the <see cref="Body"/>.</summary>
internal abstract record Step
{
    /// <summary>The name of the field that stands for all the elements of an array.</summary>
    public const string Elements = "[]";

    /// <summary>The slot that gets the step's value.</summary>
    public int Target { get; init; }

    /// <summary>A value of which only the type is known.</summary>
    public sealed record Given(TypeUse Type, Provenance Provenance = Provenance.Existing, int Ordinal = 0) : Step;

    public sealed record Copy(int Source) : Step;

    /// <summary>A new object, array or struct, before its constructor runs.</summary>
    public sealed record Create(TypeUse Type) : Step;

    public sealed record SlotAddress(int Slot) : Step;

    /// <param name="Owner">An object, a struct, or a struct's address.</param>
    public sealed record FieldAddress(int Owner, string Field, TypeUse Type) : Step;

    public sealed record StaticAddress(TypeUse Owner, string Field, TypeUse Type) : Step;

    public sealed record Load(int Address) : Step;

    /// <param name="Place">What messages call the address.</param>
    public sealed record Store(int Address, int Source, string Place) : Step;

    /// <summary>Leaves a value of a reference type as it is.</summary>
    public sealed record Box(int Source, TypeUse Type) : Step;

    public sealed record Cast(int Source, TypeUse Type) : Step;

    /// <param name="Constraint">The receiver is the address of a value of this type, which may be a struct or a class.</param>
    public sealed record Call(Callee Callee, int[] Inputs, bool IsVirtual = false, TypeUse? Constraint = null) : Step;

    /// <summary>A new delegate.</summary>
    public sealed record Bind(Callee Callee, int Receiver, bool IsVirtual) : Step;

    /// <summary>Turns an object into text.</summary>
    public sealed record Format(int Source) : Step;

    /// <summary>Runs through a sequence.</summary>
    public sealed record Enumerate(int Source) : Step;

    public sealed record Throw(int Exception) : Step;
}
