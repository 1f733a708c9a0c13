namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>
/// What a method does, with no branches: any step may run, in any order and any number of times. So a slot, which is a variable or
/// an intermediate value, holds all that is ever put in it. The first slots are the receiver and the parameters.
/// </summary>
internal sealed class Body(int inputs)
{
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>The slot of what the method returns.</summary>
    public int Result { get; } = inputs;

    public int Slots { get; private set; } = inputs + 1;

    /// <summary>Whether the steps run only when the result is enumerated.</summary>
    public bool IsDeferred { get; set; }

    /// <summary>A new slot. While nothing is put in it, it stands for null or a default value.</summary>
    public int Slot() => Slots++;

    /// <returns>The slot of the step's value.</returns>
    public int Value(Step step)
    {
        steps.Add(step with { Target = Slot() });
        return steps[^1].Target;
    }

    public void Do(Step step) => _ = Value(step);

    public void Copy(int source, int target) => steps.Add(new Step.Copy(source) { Target = target });

    public int Computed(TypeUse? type = null) => Value(new Step.Given(type ?? TypeUse.Unknown, Provenance.Computed));

    public int Load(int address) => Value(new Step.Load(address));

    public int ElementAddress(int array) => Value(new Step.FieldAddress(array, Step.Elements, TypeUse.Unknown));

    public int Construct(Callee constructor, int[] arguments)
    {
        var created = Value(new Step.Create(constructor.Owner));
        Do(new Step.Call(constructor, [created, .. arguments]));
        return constructor.Owner.IsValueType ? Load(created) : created;
    }

    /// <summary>Says that the method may throw something that is no argument guard.</summary>
    public void MayFail() => Do(new Step.Throw(Computed()));

    /// <summary>One slot that holds what any of these do.</summary>
    public int Either(params IEnumerable<int> sources)
    {
        var slot = Slot();
        foreach (var source in sources)
        {
            Copy(source, slot);
        }

        return slot;
    }
}
