using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>The calls that the language and the platform make on an object to format, compare or enumerate it.</summary>
internal static class Protocols
{
    public static void Format(Site site, IValue[] values) => CallAll(site, values, "formats", "ToString", "TryFormat");

    public static void Compare(Site site, IValue[] values) => CallAll(site, values, "compares", "Equals", "GetHashCode", "CompareTo", "Compare");

    public static void Enumerate(Site site, IValue[] sequences)
    {
        foreach (var sequence in sequences.Where(sequence => !KnownTypes.IsSequence(sequence.Type)))
        {
            var enumerators = Call(site, sequence, "enumerates", "GetEnumerator");
            if (enumerators.Length == 0)
            {
                throw new EffectException($"enumerates {Described(sequence)}, which could run any code");
            }

            CallAll(site, enumerators, "enumerates", "MoveNext", "get_Current", "Dispose");

            // LINQ and the collections take these short cuts where a sequence has them.
            CallAll(site, [sequence], "enumerates", "get_Count", "get_Item", "CopyTo", "Contains");
        }
    }

    private static void CallAll(Site site, IValue[] values, string verb, params string[] names)
    {
        foreach (var value in values.Where(value => !Primitives.IsInert(value.Type)))
        {
            Array.ForEach(names, name => _ = Call(site, value, verb, name));
        }
    }

    private static IValue[] Call(Site site, IValue receiver, string verb, string name)
    {
        if (!receiver.IsExact || receiver.Type.Definition is null)
        {
            throw new EffectException($"{verb} {Described(receiver)}, which could run any code");
        }

        return [.. Calls.Candidates(receiver.Type, name, method => !method.IsAbstract, []).SelectMany(callee =>
        {
            var result =
                Calls.Direct(site, callee, [[receiver], .. callee.Method.Parameters.Select(parameter => Argument(site, callee, parameter))]);
            return name == "GetEnumerator" ? site.Box(result, callee.Result) : [];
        })];
    }

    // The caller lends the buffers.
    private static IValue[] Argument(Site site, Callee callee, Parameter parameter) =>
        parameter.Passing == Passing.Address || parameter.Type.IsArray || parameter.Type.IsSpan
            ? [site.Copy(TypeUse.Unknown, [new Foreign(callee.Resolve(parameter.Type))], isExact: false)]
            : [new Foreign(callee.Resolve(parameter.Type))];

    private static string Described(IValue value) =>
        value.Type == TypeUse.Unknown ? "a value of an unknown type" : $"a value of type '{value.Type.ShortName}'";
}
