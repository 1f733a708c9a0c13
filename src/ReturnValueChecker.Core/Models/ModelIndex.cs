namespace ReturnValueChecker.Core.Models;

/// <summary>
/// Models' entries, by the simple name of their type or namespace. Most names are in no model, and that is found out
/// without working out an ID. Threads and compilations can share an index.
/// </summary>
public sealed class ModelIndex
{
    private readonly Dictionary<string, Namesakes> names;
    private readonly HashSet<Model> applied = [];
    private readonly int kinds;

    public ModelIndex(List<Model> models)
        : this(models, [])
    {
        foreach (var model in models)
        {
            model.Entries.ForEach(Add);
        }
    }

    private ModelIndex(List<Model> models, Dictionary<string, Namesakes> names)
    {
        this.names = names;
        foreach (var model in models)
        {
            applied.Add(model);
            kinds |= model.Kinds;
        }
    }

    /// <summary>A view of some of the models, which costs no second index.</summary>
    public ModelIndex Only(List<Model> models) => new(models, names);

    /// <summary>False when no entry names a type with this simple name, or its members.</summary>
    public bool MayName(string typeName) => names.ContainsKey(typeName);

    public bool HasAny(EntryKind kind) => (kinds & (1 << (int)kind)) != 0;

    /// <summary>Adds the entries of a namespace, a type or a method group, in the order of their models.</summary>
    public void Find(string group, List<ModelEntry> found)
    {
        if (names.TryGetValue(EntryId.ContainerName(group), out var namesakes))
        {
            foreach (var entry in namesakes.ByGroup[group])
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
        var name = EntryId.ContainerName(entry.Id);
        if (!names.TryGetValue(name, out var namesakes))
        {
            names.Add(name, namesakes = new());
        }

        namesakes.Entries.Add(entry);
    }

    private sealed class Namesakes
    {
        public List<ModelEntry> Entries { get; } = [];

        // Made on first use, since a compilation asks about few types.
        public ILookup<string, ModelEntry> ByGroup => field ??= Entries.ToLookup(entry => EntryId.Group(entry.Id));
    }
}
