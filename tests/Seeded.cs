using CsCheck;

namespace ReturnValueChecker;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.</summary>
    public static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: 20261218);
        for (var i = 0; i < count; i++)
        {
            property(cases.Generate(random, null, out _));
        }
    }
}
