namespace ReturnValueChecker.Core.Models;

/// <summary>The lists of a model file.</summary>
public enum EntryKind
{
    MustUse,
    Ignorable,
    Unspecified,
    MustUseWhenReturned,
    Fluent,
    FireAndForget,
    ExpectsException,
    RecordsCalls,
    ReturnsResultOf,
    SchedulesCallbacks,
    MustUseInStrict,
    MustFinish,
}

public static class EntryKinds
{
    // In the order of EntryKind.
    private static readonly string[] Names =
    [
        "mustUse", "ignorable", "unspecified", "mustUseWhenReturned", "fluent", "fireAndForget", "expectsException", "recordsCalls",
        "returnsResultOf", "schedulesCallbacks", "mustUseInStrict", "mustFinish",
    ];

    public static IReadOnlyList<string> Keys => Names;

    public static string Key(this EntryKind kind) => Names[(int)kind];

    public static bool TryParse(string key, out EntryKind kind) => (kind = (EntryKind)Array.IndexOf(Names, key)) >= 0;

    /// <summary>Whether the kind gives a verdict, so that it excludes the other kinds that do.</summary>
    public static bool IsVerdict(this EntryKind kind) =>
        kind is EntryKind.MustUse or EntryKind.Ignorable or EntryKind.Unspecified or EntryKind.ReturnsResultOf;

    /// <summary>The first letters of the IDs that the list takes.</summary>
    public static string Targets(this EntryKind kind) => kind switch
    {
        EntryKind.MustUse or EntryKind.Ignorable or EntryKind.Unspecified => "MTN",
        EntryKind.MustUseWhenReturned or EntryKind.Fluent or EntryKind.MustFinish => "T",
        EntryKind.ReturnsResultOf => "M",
        _ => "MT",
    };
}
