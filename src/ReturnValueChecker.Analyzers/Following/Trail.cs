namespace ReturnValueChecker.Analyzers.Following;

/// <summary>How an expression holds the value that is being followed.</summary>
internal enum Form
{
    Task,

    /// <summary>A collection with the task in it.</summary>
    Tasks,

    /// <summary>The task as an <c>object</c>, or in an anonymous one.</summary>
    Object,

    /// <summary>The task's result, or that of a call that gives no task.</summary>
    Result,
}

/// <summary>What becomes of a value at the end of one path.</summary>
internal enum Fate
{
    /// <summary>It is used as what it is, or goes where it cannot be followed.</summary>
    Used,

    /// <summary>The task is in a local that is never read.</summary>
    Unread,

    /// <summary>The task may be waited for, but its result is out of reach.</summary>
    ResultLost,

    /// <summary>As in <c>await loading;</c>: the result is still in the local's task.</summary>
    ResultLeftInLocal,

    InText,
    TestedForNull,
    Disposed,
    HandedAsObject,
    ReturnedAsObject,
    AskedForMember,
}

/// <param name="Place">The call, or the read of a local, that a finding points at.</param>
/// <param name="Cause">What takes the task, or loses the result, for a message.</param>
internal sealed record End(Fate Fate, IOperation Place, string Cause = "")
{
    public bool IsMisuse => Fate >= Fate.InText;
}

/// <summary>One path of a value, up to the expression that holds it now.</summary>
internal sealed record Trail(IOperation Value, Form Form, IOperation Place)
{
    /// <summary>Where the task became a plain <c>Task</c>, which has no result to read.</summary>
    public IOperation? StrippedAt { get; init; }

    /// <summary>It shares an array or an object with others, so what happens to that says nothing of null, and findings stay at the call.</summary>
    public bool IsContained { get; init; }

    /// <summary>It went into <c>WhenAll</c>, whose own task is followed in its own right.</summary>
    public bool IsGathered { get; init; }

    public bool MayBeNull { get; init; }

    public Trail To(IOperation holder) => this with { Value = holder };

    public Trail To(IOperation holder, Form form) => this with { Value = holder, Form = form };

    public End Used() => new(Fate.Used, Place);

    /// <summary>The end of a path that hands the task on, as it now is.</summary>
    public End HandedOn() => StrippedAt is null ? Used() : ResultLost("");

    public End ResultLost(string cause) => StrippedAt is null ? new(Fate.ResultLost, Place, cause) : new(Fate.ResultLost, StrippedAt, "the conversion to a plain Task");

    public End Ends(Fate fate, string cause = "") => IsGathered ? Used() : new(fate, Place, cause);
}
