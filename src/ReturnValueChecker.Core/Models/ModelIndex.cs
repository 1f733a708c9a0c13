namespace ReturnValueChecker.Core.Models;

/// <summary>The entries of several models, by the ID that all overloads share.</summary>
public sealed class ModelIndex
{
    private static readonly List<ModelEntry> NoEntries = [];

    private readonly Dictionary<string, List<ModelEntry>> groups = new(StringComparer.Ordinal);

    public ModelIndex(IEnumerable<Model> models)
    {
        foreach (var model in models)
        {
            foreach (var entry in model.Entries)
            {
                var group = EntryId.Group(entry.Id);
                if (!groups.TryGetValue(group, out var entries))
                {
                    groups.Add(group, entries = new(1));
                }

                entries.Add(entry);
            }
        }
    }

    /// <summary>The entries of a namespace, a type or a method group, in the order of their models.</summary>
    public IReadOnlyList<ModelEntry> this[string group] => groups.TryGetValue(group, out var entries) ? entries : NoEntries;
}
