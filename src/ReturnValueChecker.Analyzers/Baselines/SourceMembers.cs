using System.Collections.Concurrent;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>Finds the project's members by ID. It makes IDs only for the types that it is asked about.</summary>
internal sealed class SourceMembers(Compilation compilation)
{
    private readonly Lazy<ILookup<string, INamedTypeSymbol>> types = new(() => TypesIn(compilation.Assembly.GlobalNamespace).ToLookup(WrittenName));
    private readonly ConcurrentDictionary<string, ILookup<string, SourceMember>> byType = new();
    private readonly ConcurrentDictionary<string, List<SourceMember>> byName = new();

    public SourceMember? Find(string id) => OfType(new IdParts(id).TypeName)[id].FirstOrDefault();

    /// <summary>The members that share the ID's type or its name.</summary>
    public IEnumerable<SourceMember> Near(IdParts id) =>
        OfType(id.TypeName).SelectMany(same => same).Concat(Named(id.Name).Where(member => member.Parts.TypeName != id.TypeName));

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetTypeMembers().SelectMany(type => TypesIn(type).Prepend(type))
            .Concat((container as INamespaceSymbol)?.GetNamespaceMembers().SelectMany(TypesIn) ?? []);

    // An extension block has no name of its own.
    private static string WrittenName(INamedTypeSymbol type) => type is { Name: "", ContainingType: { } outer } ? outer.Name : type.Name;

    private ILookup<string, SourceMember> OfType(string typeName) => byType.GetOrAdd(
        typeName,
        name => types.Value[name]
            .SelectMany(type => type.GetMembers().Where(member => member is not INamedTypeSymbol).Prepend(type))
            .Select(symbol => new SourceMember(symbol))
            .ToLookup(member => member.Id));

    private List<SourceMember> Named(string idName) => byName.GetOrAdd(
        idName,
        name => [.. types.Value.SelectMany(same => same).SelectMany(type => type.GetMembers(name.Replace('#', '.'))).Select(symbol => new SourceMember(symbol))]);
}
