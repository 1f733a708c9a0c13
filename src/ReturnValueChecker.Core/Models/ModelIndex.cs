namespace ReturnValueChecker.Core.Models;

/// <summary>Models' entries, by the ID that all overloads share. It never changes, so threads and compilations can share it.</summary>
public sealed class ModelIndex
{
    private readonly Dictionary<string, List<ModelEntry>> groups;
    private readonly HashSet<string> typeNames;
    private readonly HashSet<Model> applied = [];
    private readonly int kinds;

    public ModelIndex(List<Model> models)
        : this(models, [], [])
    {
        foreach (var model in models)
        {
            model.Entries.ForEach(Add);
        }
    }

    private ModelIndex(List<Model> models, Dictionary<string, List<ModelEntry>> groups, HashSet<string> typeNames)
    {
        (this.groups, this.typeNames) = (groups, typeNames);
        foreach (var model in models)
        {
            applied.Add(model);
            kinds |= model.Kinds;
        }
    }

    /// <summary>A view of some of the models, which costs no second index.</summary>
    public ModelIndex Only(List<Model> models) => new(models, groups, typeNames);

    /// <summary>False when no entry names a type with this simple name, or its members. That spares working out most types' IDs.</summary>
    public bool MayName(string typeName) => typeNames.Contains(typeName);

    public bool HasAny(EntryKind kind) => (kinds & (1 << (int)kind)) != 0;

    /// <summary>Adds the entries of a namespace, a type or a method group, in the order of their models.</summary>
    public void Find(string group, List<ModelEntry> found)
    {
        if (groups.TryGetValue(group, out var entries))
        {
            foreach (var entry in entries)
            {
                if (applied.Contains(entry.Model))
                {
                    found.Add(entry);
                }
            }
        }
    }

    private void Add(ModelEntry entry)
    {
        var group = EntryId.Group(entry.Id);
        if (!groups.TryGetValue(group, out var entries))
        {
            groups.Add(group, entries = new(1));
            typeNames.Add(EntryId.TypeName(group));
        }

        entries.Add(entry);
    }
}
