using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core;

public enum Usage
{
    Unspecified,
    MustUse,
    Ignorable,

    /// <summary>Must-use only when the chain of calls starts on a temporary. A call settles it.</summary>
    MustUseOnTemporary,

    /// <summary>Whatever the delegate argument returns. A call settles it.</summary>
    ResultOfDelegate,

    /// <summary>Must-use only in code that answers a web request. A call settles it.</summary>
    MustUseInHandler,
}

/// <summary>What decided a verdict.</summary>
public enum Basis
{
    Nothing,
    NoValue,

    /// <summary>An attribute, or a model from a project or a package: somebody's word about this very code.</summary>
    Mark,
    BuiltInModel,
    Signature,
    ReturnType,
    Assembly,
}

/// <summary>Whether a result must be used, and the reason that a message gives.</summary>
public sealed class Verdict(Usage usage, Basis basis, string? reason = null)
{
    public static Verdict Unspecified { get; } = new(Usage.Unspecified, Basis.Nothing);

    public static Verdict NoValue { get; } = new(Usage.Ignorable, Basis.NoValue);

    public static Verdict IgnorableBySignature { get; } = new(Usage.Ignorable, Basis.Signature);

    public Usage Usage { get; } = usage;

    public Basis Basis { get; } = basis;

    public string? Reason { get; } = reason;

    /// <summary>The model entry that gave the verdict, if one did.</summary>
    public ModelEntry? Entry { get; init; }

    /// <summary>The full name of the attribute that gave the verdict, if one did.</summary>
    public string? Attribute { get; init; }

    /// <summary>Whether no mark, model or signature has spoken. An explicit <c>unspecified</c> has.</summary>
    public bool IsOpen => Basis == Basis.Nothing;

    /// <summary>What a call makes of a verdict that depends on it.</summary>
    public Verdict Settled(Usage settled) => new(settled, Basis, settled == Usage.MustUse ? Reason : null) { Entry = Entry, Attribute = Attribute };
}
