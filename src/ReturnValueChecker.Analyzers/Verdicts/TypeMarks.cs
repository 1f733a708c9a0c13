using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>What marks and models say about values of a type. Subtypes share it.</summary>
internal sealed class TypeMarks(Viewpoint view)
{
    // A type can hold itself, as an awaitable whose result is a larger instance of the same type does.
    private const int MostParts = 256;

    private static readonly Traits Plain = new(null, false, null);

    private readonly ConcurrentDictionary<ITypeSymbol, ITypeSymbol> plain = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, Traits> inherited = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, Traits> declared = new(SymbolEqualityComparer.Default);

    /// <summary>As <see cref="Awaitables.AwaitedType"/>, but it remembers which types are not awaitable: nearly all.</summary>
    public ITypeSymbol? Awaited(ITypeSymbol type)
    {
        if (type.SpecialType != SpecialType.None || plain.ContainsKey(type.OriginalDefinition))
        {
            return null;
        }

        var awaited = type.AwaitedType();
        if (awaited is null)
        {
            plain[type.OriginalDefinition] = type;
        }

        return awaited;
    }

    public bool IsFluent(ITypeSymbol type) => TraitsOf(type).IsFluent;

    /// <summary>The entry by which a chain of calls on this type must be finished.</summary>
    public ModelEntry? MustFinish(ITypeSymbol type) => TraitsOf(type).MustFinish;

    /// <summary>A verdict if the type is must-use when returned, or holds such a type as a nullable, an awaitable or a tuple.</summary>
    public Verdict? MustUse(ITypeSymbol returned)
    {
        List<ITypeSymbol> parts = [returned];
        for (var i = 0; i < parts.Count && i < MostParts; i++)
        {
            var type = parts[i];
            if (TraitsOf(type).MustUse is { } verdict)
            {
                return verdict;
            }

            if (type is INamedTypeSymbol { IsTupleType: true } or INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T })
            {
                parts.AddRange(((INamedTypeSymbol)type).TypeArguments);
            }
            else if (Awaited(type) is { } awaited)
            {
                parts.Add(awaited);
            }
        }

        return null;
    }

    private Traits TraitsOf(ITypeSymbol type)
    {
        var definition = type.OriginalDefinition;
        if (!inherited.TryGetValue(definition, out var traits))
        {
            traits = Plain;

            // The dozens of interfaces of a number or a string are costly to load, and nobody marks them.
            var isPrimitive = definition.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_UIntPtr;
            foreach (var supertype in isPrimitive ? [(INamedTypeSymbol)definition] : definition.WithSupertypes())
            {
                var own = DeclaredOn(supertype.OriginalDefinition);
                traits = ReferenceEquals(own, Plain) ? traits : traits.With(own);
            }

            inherited[definition] = traits;
        }

        return traits;
    }

    private Traits DeclaredOn(INamedTypeSymbol type)
    {
        if (!declared.TryGetValue(type, out var traits))
        {
            var home = view.Toward(type);
            var entry = home.Models.Listed(EntryKind.MustUseWhenReturned, type);
            var mark = home.Marks.On(type).Find(mark => mark.Mark == Mark.MustUseWhenReturned);
            var mustUse = entry is null && mark is null
                ? null
                : new Verdict(Usage.MustUse, Basis.ReturnType, mark?.Use.Reason ?? entry?.Reason ?? $"Every '{type.Name}' must be used, whoever returns it")
                {
                    Entry = entry,
                    Attribute = mark?.Use.Name,
                };
            var mustFinish = home.Models.Listed(EntryKind.MustFinish, type);
            var isFluent = (mustFinish ?? home.Models.Listed(EntryKind.Fluent, type)) is not null;
            declared[type] = traits = mustUse is null && !isFluent ? Plain : new(mustUse, isFluent, mustFinish);
        }

        return traits;
    }

    private sealed record Traits(Verdict? MustUse, bool IsFluent, ModelEntry? MustFinish)
    {
        public Traits With(Traits inherited) => new(MustUse ?? inherited.MustUse, IsFluent || inherited.IsFluent, MustFinish ?? inherited.MustFinish);
    }
}
