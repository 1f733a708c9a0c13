namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>Ends a proof at the first thing that is an effect, or may hide one.</summary>
/// <param name="deed">What the code does, worded to follow a method's name: "takes a lock".</param>
/// <param name="doer">The method that does it, once that is known.</param>
internal sealed class EffectException(string deed, Callee? doer = null) : Exception(deed)
{
    public Callee? Doer => doer;

    public static EffectException TooMuchCode() => new("reaches more code than is read for one call");

    public static EffectException Unreadable(string name) => new($"uses '{name}', whose code cannot be read");
}
