using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>How a call may end without a result, from the least telling to the most.</summary>
internal enum Failure
{
    None,
    ArgumentGuard,
    Other,
}

/// <summary>Follows one call through all that it may run, on values that only say who owns them. It throws at the first effect.</summary>
internal sealed class Interpreter(Callee judged)
{
    private const int MostSteps = 100_000, DeepestCall = 40;

    private readonly Dictionary<TypeUse, Frame> initializers = [];
    private int steps;

    public Heap Heap { get; } = new();

    public Failure Failure { get; private set; }

    /// <param name="start">A method that does nothing but make the judged call.</param>
    /// <returns>What the call may return.</returns>
    /// <exception cref="EffectException">It may do more than that.</exception>
    public IValue[] Follow(Callee start)
    {
        var frame = new Frame(start, null);
        do
        {
            Heap.HasGrown = false;
            Run(frame);
            foreach (var initializer in initializers.Values.ToList())
            {
                Run(initializer);
            }
        }
        while (Heap.HasGrown);
        return frame.Read(start.Method.Body.Result);
    }

    public void MayFail(Frame frame, Failure failure) => Failure = frame.Statics is null && failure > Failure ? failure : Failure;

    public IValue[] Enter(Site site, Callee callee, IValue[][] inputs)
    {
        if (callee.Owner.Definition is { InitializesOnCall: true })
        {
            Initialize(callee.Owner);
        }

        var body = Blaming(callee, () => callee.Method.Body);
        var running = site.Frame.Running(callee);
        var frame = running ?? site.Frame.Enter(site.Step, callee);
        for (var input = 0; input < callee.Method.Inputs; input++)
        {
            Heap.Add(frame.Slot(input), inputs.ElementAtOrDefault(input) ?? [new Foreign(TypeUse.Unknown)]);
        }

        // Nothing enumerates the result of the call that is judged, since that is dropped.
        var isNeverRun = body.IsDeferred && site.Frame is { Caller: null, Statics: null } && callee.Method == judged.Method;
        if (running is null && !isNeverRun)
        {
            Run(frame);
        }

        return body.IsDeferred ? [site.Create(TypeUse.Sequence)] : frame.Read(body.Result);
    }

    private static T Blaming<T>(Callee callee, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (EffectException effect) when (effect.Doer is null)
        {
            throw new EffectException(effect.Message, callee);
        }
    }

    private void Run(Frame frame) => _ = Blaming(frame.Callee, () =>
    {
        foreach (var step in frame.Callee.Method.Body.Steps)
        {
            var isWithinBounds = ++steps <= MostSteps && frame.Depth <= DeepestCall;
            Heap.Add(frame.Slot(step.Target), isWithinBounds ? Execute(step, new(this, frame, step.Target)) : throw EffectException.TooMuchCode());
        }

        return frame;
    });

    private IValue[] Execute(Step step, Site site)
    {
        var (frame, context) = (site.Frame, site.Frame.Callee);
        switch (step)
        {
            case Step.Store store:
                Heap.Store(frame.Read(store.Address), frame.Read(store.Source), store.Place);
                return [];
            case Step.Format format:
                Protocols.Format(site, frame.Read(format.Source));
                return [];
            case Step.Enumerate enumerate:
                Protocols.Enumerate(site, frame.Read(enumerate.Source));
                return [];
            case Step.Throw thrown:
                var isGuard = frame.Read(thrown.Exception).All(exception => exception.Type.Is("System.ArgumentException"));
                MayFail(frame, isGuard ? Failure.ArgumentGuard : Failure.Other);
                return [];
        }

        return step switch
        {
            Step.Given given => [new Foreign(context.Resolve(given.Type), given.Provenance, given.Ordinal)],
            Step.Copy copy => frame.Read(copy.Source),
            Step.Create create => [site.Create(context.Resolve(create.Type))],
            Step.SlotAddress address => [frame.Slot(address.Slot)],
            Step.FieldAddress address => Heap.FieldAddresses(frame.Read(address.Owner), address.Field, context.Resolve(address.Type)),
            Step.StaticAddress address => [Static(frame, context.Resolve(address.Owner), address.Field, context.Resolve(address.Type))],
            Step.Load load => Heap.Load(frame.Read(load.Address)),
            Step.Box box => site.Box(frame.Read(box.Source), context.Resolve(box.Type)),
            Step.Cast cast => [.. frame.Read(cast.Source).Select(value => Narrow(value, context.Resolve(cast.Type)))],
            Step.Bind bind => [site.Bind(context.Resolve(bind.Callee), bind.IsVirtual, frame.Read(bind.Receiver))],
            Step.Call { Constraint: { } type } call =>
                Calls.Constrained(site, context.Resolve(call.Callee), [.. call.Inputs.Select(frame.Read)], context.Resolve(type)),
            Step.Call call => Calls.Make(site, context.Resolve(call.Callee), [.. call.Inputs.Select(frame.Read)], call.IsVirtual),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };
    }

    private static IValue Narrow(IValue value, TypeUse type) =>
        value is Foreign foreign && (type.IsArray || type.Definition is { IsInterface: false }) && !foreign.Type.Is(type.Name)
            ? foreign with { Type = type }
            : value;

    private IValue Static(Frame frame, TypeUse owner, string field, TypeUse type)
    {
        if (frame.Statics is { } statics && statics.Type.Equals(owner))
        {
            return statics.Field(field);
        }

        Initialize(owner);
        return new Foreign(type);
    }

    // The call may be the first to use the type.
    private void Initialize(TypeUse type)
    {
        var definition = type.Definition ?? throw EffectException.Unreadable(type.ShortName);
        if (!definition.IsPlatform && !initializers.ContainsKey(type) && definition.Methods(Method.StaticConstructor) is [var constructor])
        {
            var initializer = new Callee(constructor, type, []);
            initializers[type] = Blaming(initializer, () => new Frame(initializer, null));
            Heap.HasGrown = true;
        }
    }
}
