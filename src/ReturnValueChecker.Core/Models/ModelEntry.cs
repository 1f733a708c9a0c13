namespace ReturnValueChecker.Core.Models;

/// <summary>One documentation-comment ID in one list of a model.</summary>
public sealed class ModelEntry(Model model, EntryKind kind, string id, string? reason, int line)
{
    public Model Model { get; } = model;

    public EntryKind Kind { get; } = kind;

    public string Id { get; } = id;

    public string? Reason { get; } = reason;

    public int Line { get; } = line;

    public Verdict ToVerdict() => new(
        Kind switch
        {
            EntryKind.MustUse or EntryKind.MustUseWhenReturned => Usage.MustUse,
            EntryKind.Ignorable => Usage.Ignorable,
            EntryKind.ReturnsResultOf => Usage.ResultOfDelegate,
            _ => Usage.Unspecified,
        },
        Model.Origin == ModelOrigin.BuiltIn ? Basis.BuiltInModel : Basis.Mark,
        Reason)
    { Entry = this };
}
