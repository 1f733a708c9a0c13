using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>The verdicts of the project's and its libraries' own models outrank attributes; those of shipped models yield to them.</summary>
internal sealed class ModelVerdicts(Verdict? own, Verdict? shipped)
{
    public static ModelVerdicts None { get; } = new(null, null);

    public Verdict? Own { get; } = own;

    public Verdict? Shipped { get; } = shipped;
}

/// <summary>Finds the model entries that name a symbol.</summary>
/// <param name="indexes">Of two entries that rank alike, the one from the later index wins.</param>
internal sealed class ModelLookup(ModelIndex[] indexes)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, string> typeIds = new(SymbolEqualityComparer.Default);

    public ModelVerdicts Member(IMethodSymbol declaration) => MayName(declaration.ContainingType) ? Choose(Naming(declaration)) : ModelVerdicts.None;

    public ModelVerdicts Type(INamedTypeSymbol type) => MayName(type) ? Choose(Entries(IdOf(type))) : ModelVerdicts.None;

    /// <summary>The entries for a namespace that holds the type, directly or further out.</summary>
    public ModelVerdicts Namespace(string name, INamedTypeSymbol type, bool isNearest)
    {
        var entries = Entries("N:" + name);

        // A library's namespace says nothing about the code behind its delegates, such as Func<T>.
        entries.RemoveAll(entry => entry.Model.Assemblies.Count > 0
            && !(isNearest && type.TypeKind != TypeKind.Delegate && entry.Model.ScopesReach(type.ContainingAssembly.Name, Library.Of(type.ContainingAssembly).KeyToken)));
        return Choose(entries);
    }

    public ModelEntry? Listed(EntryKind kind, INamedTypeSymbol type) => MayName(type) ? Last(kind, Entries(IdOf(type))) : null;

    public ModelEntry? Listed(EntryKind kind, IMethodSymbol method) =>
        HasAny(kind) && method.Declaration() is var declaration && MayName(declaration.ContainingType) ? Last(kind, Naming(declaration)) ?? Listed(kind, declaration.ContainingType) : null;

    private static ModelEntry? Last(EntryKind kind, List<ModelEntry> entries) => entries.FindLast(entry => entry.Kind == kind);

    private static ModelVerdicts Choose(List<ModelEntry> entries)
    {
        ModelEntry? own = null, shipped = null;
        foreach (var entry in entries)
        {
            if (entry.Kind.IsVerdict())
            {
                ref var best = ref entry.Model.Origin == ModelOrigin.Project ? ref own : ref shipped;
                best = best is null || Rank(entry) >= Rank(best) ? entry : best;
            }
        }

        return new(own?.ToVerdict(), shipped?.ToVerdict());
    }

    // The stronger origin wins, this project (whose models have a path) before a library, then the more exact overload.
    private static long Rank(ModelEntry entry) => ((((long)entry.Model.Origin * 2) + Math.Sign(entry.Model.Path.Length)) << 32) + entry.Id.Length;

    private List<ModelEntry> Naming(IMethodSymbol declaration)
    {
        if (declaration.MethodKind == MethodKind.LocalFunction)
        {
            return [];
        }

        var group = SymbolIds.GroupId(IdOf(declaration.ContainingType), declaration.Name);
        var entries = Entries(group);
        string? overload = null;
        for (var i = entries.Count - 1; i >= 0; i--)
        {
            if (entries[i].Id.Length > group.Length && !EntryId.Covers(entries[i].Id, overload ??= declaration.OverloadId()))
            {
                entries.RemoveAt(i);
            }
        }

        return entries;
    }

    private List<ModelEntry> Entries(string group)
    {
        var entries = new List<ModelEntry>();
        foreach (var index in indexes)
        {
            index.Find(group, entries);
        }

        return entries;
    }

    private bool HasAny(EntryKind kind)
    {
        foreach (var index in indexes)
        {
            if (index.HasAny(kind))
            {
                return true;
            }
        }

        return false;
    }

    private bool MayName(INamedTypeSymbol type)
    {
        var name = type.Name;
        foreach (var index in indexes)
        {
            if (index.MayName(name))
            {
                return true;
            }
        }

        return false;
    }

    private string IdOf(INamedTypeSymbol type) => typeIds.TryGetValue(type, out var id) ? id : typeIds[type] = type.Id();
}
