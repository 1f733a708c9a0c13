namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>The steps of <see cref="VerdictOrder"/>, numbered as docs/verdicts.md numbers them.</summary>
public enum VerdictStep
{
    None,
    NoValue,
    OwnModel,
    Attribute,
    ShippedModel,
    Inherited,
    Signature,
    Scope,
    Shape,
}
