using ReturnValueChecker.Tool.Proving.Analysis;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving;

/// <summary>Proves that a call does nothing but make its result.</summary>
internal static class Prover
{
    public const string Nonsense = "its code could not be followed";

    /// <param name="find">Finds the callee, which may fail as any step of a proof may.</param>
    /// <param name="inputs">Adds the steps that make the receiver and the arguments, and returns their slots.</param>
    public static Proof Prove(Func<Callee> find, Func<Callee, Body, int[]> inputs, bool isVirtual = true)
    {
        Callee? callee = null;
        Method? start = null;
        try
        {
            callee = find();
            if (callee.Method.IsVoid || IsAwaitable(callee.Result))
            {
                return new($"'{callee}' returns {(callee.Method.IsVoid ? "nothing" : "something to wait for")}");
            }

            var body = new Body(0);
            body.Copy(body.Value(new Step.Call(callee, inputs(callee, body), isVirtual && callee.Method.HasThis)), body.Result);
            start = Caller(body);
            var interpreter = new Interpreter(callee);
            var results = interpreter.Follow(new(start, TypeUse.Unknown, []));
            var purpose = Purpose.OtherThanItsResult(callee, results, interpreter.Failure);
            return new(purpose is null ? null : $"'{callee}' {purpose}", interpreter.Failure != Failure.None)
            {
                MayCloseChain = Purpose.OnlyLeadsElsewhere(callee, results),
            };
        }
        catch (EffectException effect)
        {
            return new($"{(effect.Doer is { } doer && doer.Method != start ? $"'{doer}'" : "this code")} {effect.Message}");
        }
        catch (Exception fault) when (fault is ArgumentException or IndexOutOfRangeException or InvalidOperationException or KeyNotFoundException)
        {
            // Damage can leave IL that reads well and makes no sense. One callee must not cost the whole check.
            return new($"{Nonsense}: {Prose.OneLine(fault.Message).TrimEnd('.')}");
        }
    }

    /// <summary>Proves it for every call, whatever the receiver and the arguments.</summary>
    public static Proof ProveAlways(Func<Callee> find) => Prove(find, (callee, body) =>
    {
        IEnumerable<TypeUse> receiver = callee.Method.HasThis ? [callee.Owner] : [];
        var types = receiver.Concat(callee.Method.Parameters.Select(parameter => callee.Resolve(parameter.Type)));
        return [.. types.Select((type, ordinal) => body.Value(new Step.Given(type, Provenance.Input, ordinal)))];
    });

    private static Method Caller(Body body) => new(() => body)
    {
        Name = "",
        HasThis = false,
        IsOverridable = false,
        IsAbstract = false,
        Arity = 0,
        Parameters = [],
        Result = TypeUse.Unknown,
    };

    private static bool IsAwaitable(TypeUse type) => type.WithBases().Any(owner => owner.Definition?.Methods("GetAwaiter") is [_, ..]);
}
