using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Marks;

/// <summary>What a library's own build knew and its metadata would not show, carried to its consumers in an assembly attribute.</summary>
public sealed class Exports
{
    public List<AttributeMapping> Mappings { get; } = [];

    public List<Model> Models { get; } = [];

    /// <summary>Conditional attributes, by the ID of the declaration that the compiler strips them from.</summary>
    public Dictionary<string, List<AttributeUse>> Stripped { get; } = new(StringComparer.Ordinal);

    public bool IsEmpty => Mappings.Count == 0 && Models.Count == 0 && Stripped.Count == 0;

    public void AddStripped(string id, AttributeUse use)
    {
        if (!Stripped.TryGetValue(id, out var uses))
        {
            Stripped.Add(id, uses = []);
        }

        if (!uses.Contains(use))
        {
            uses.Add(use);
        }
    }
}
