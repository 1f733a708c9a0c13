namespace ReturnValueChecker.Core.Marks;

/// <summary>What an attribute means.</summary>
public enum Mark
{
    None,
    MustUse,
    Ignorable,
    MustUseWhenReturned,
    Unspecified,
    ReturnsResultOf,

    /// <summary>Must-use on a method. On a type it concerns the constructors, whose results are checked anyway.</summary>
    MustUseOnMethods,
}
