namespace ReturnValueChecker.Core.Models;

/// <summary>
/// Models' entries, by the simple name of their type or namespace. Most names are in no model, and that is found out
/// without working out an ID. Threads and compilations can share an index.
/// </summary>
public sealed class ModelIndex
{
    private readonly Dictionary<string, List<ModelEntry>> names = [];
    private readonly int kinds;

    public ModelIndex(List<Model> models)
    {
        foreach (var model in models)
        {
            foreach (var entry in model.Entries)
            {
                var name = EntryId.ContainerName(entry.Id);
                if (!names.TryGetValue(name, out var namesakes))
                {
                    names.Add(name, namesakes = []);
                }

                namesakes.Add(entry);
                kinds |= 1 << (int)entry.Kind;
            }
        }
    }

    /// <summary>False when no entry names a type with this simple name, or its members.</summary>
    public bool MayName(string typeName) => names.ContainsKey(typeName);

    public bool HasAny(EntryKind kind) => (kinds & (1 << (int)kind)) != 0;

    /// <summary>Adds the entries of a namespace, a type or a method group, in the order of their models.</summary>
    public void Find(string group, List<ModelEntry> found)
    {
        if (names.TryGetValue(EntryId.ContainerName(group), out var namesakes))
        {
            foreach (var entry in namesakes)
            {
                if (EntryId.IsOf(entry.Id, group))
                {
                    found.Add(entry);
                }
            }
        }
    }
}
