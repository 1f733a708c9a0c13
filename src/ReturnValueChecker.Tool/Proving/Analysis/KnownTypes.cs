using System.Collections.Frozen;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

internal enum KnownKind
{
    /// <summary>No method changes the receiver. An object that is passed is formatted.</summary>
    Value,

    /// <summary>Every method but the readers changes the receiver. An object that is passed is formatted.</summary>
    TextBuilder,

    /// <summary>No method changes the receiver. An object that is passed is stored or compared.</summary>
    FixedCollection,

    /// <summary>Every method but the readers changes the receiver. An object that is passed is stored or compared.</summary>
    Collection,
}

/// <summary>
/// The platform's types whose methods are judged by their signatures. Their IL pools buffers, fills caches and uses pointers, none
/// of which a caller can see.
/// </summary>
internal static class KnownTypes
{
    private static readonly FrozenDictionary<string, KnownKind> Kinds = new[]
    {
        In("System", KnownKind.Value, "Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Int128 UInt128 IntPtr UIntPtr"),
        In("System", KnownKind.Value, "Half Single Double Decimal String Enum Guid DateTime DateTimeOffset DateOnly TimeOnly TimeSpan"),
        In("System", KnownKind.Value, "Version Uri Index Range Math MathF Convert BitConverter StringComparer"),
        In("System.Numerics", KnownKind.Value, "BigInteger BitOperations Complex"),
        In("System.Net", KnownKind.Value, "WebUtility"),
        In("System.Text", KnownKind.Value, "Rune"),
        In("System.Text.RegularExpressions", KnownKind.Value, "Regex Match Group Capture"),
        In("System.Text.RegularExpressions", KnownKind.FixedCollection, "GroupCollection CaptureCollection"),
        In("System.Text", KnownKind.TextBuilder, "StringBuilder"),
        In("System.Runtime.CompilerServices", KnownKind.TextBuilder, "DefaultInterpolatedStringHandler"),
        In("System", KnownKind.FixedCollection, "Array MemoryExtensions ReadOnlySpan`1"),
        In("System.Linq", KnownKind.FixedCollection, "Enumerable ImmutableArrayExtensions"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableArray ImmutableArray`1 ImmutableList ImmutableList`1"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableQueue ImmutableQueue`1 ImmutableStack ImmutableStack`1"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableHashSet ImmutableHashSet`1"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableSortedSet ImmutableSortedSet`1"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableDictionary ImmutableDictionary`2"),
        In("System.Collections.Immutable", KnownKind.FixedCollection, "ImmutableSortedDictionary ImmutableSortedDictionary`2"),
        In("System.Collections.Frozen", KnownKind.FixedCollection, "FrozenSet FrozenSet`1 FrozenDictionary FrozenDictionary`2"),
        In("System.Collections.Generic", KnownKind.Collection, "List`1 HashSet`1 SortedSet`1 Queue`1 Stack`1"),
        In("System.Collections.Generic", KnownKind.Collection, "Dictionary`2 SortedDictionary`2 SortedList`2"),
        In("System", KnownKind.Collection, "HashCode"),
    }.SelectMany(group => group).ToFrozenDictionary();

    // The nested types that are known too. An alternate lookup is not: it is a struct, and a copy of it changes the same dictionary.
    private static readonly FrozenSet<string> Helpers = Words("Enumerator Builder KeyCollection ValueCollection AppendInterpolatedStringHandler");

    private static readonly FrozenSet<string> Readers = Words(
        "Contains ContainsKey ContainsValue TryGetValue IndexOf LastIndexOf BinarySearch Exists TrueForAll Find FindAll FindIndex FindLast",
        "FindLastIndex ForEach ConvertAll GetRange Slice GetEnumerator CopyTo ToArray AsReadOnly Peek TryPeek SetEquals Overlaps IsSubsetOf",
        "IsSupersetOf IsProperSubsetOf IsProperSupersetOf ToString Equals GetHashCode ToHashCode");

    private static readonly FrozenSet<string> Comparers = Words(
        "Contains IndexOf LastIndexOf BinarySearch Remove RemoveRange Replace Sort SequenceEqual StartsWith EndsWith Distinct DistinctBy",
        "Union UnionBy Except ExceptBy Intersect IntersectBy Order OrderDescending OrderBy OrderByDescending ThenBy ThenByDescending Min",
        "MinBy Max MaxBy GroupBy GroupJoin Join LeftJoin RightJoin CountBy AggregateBy ToLookup ToDictionary ToHashSet");

    private static readonly FrozenSet<string> Demanders = Words("Parse ParseExact Single SingleOrDefault First Last ElementAt Cast ChangeType");

    private static readonly FrozenSet<string> Copiers = Words("GetEnumerator GetRange Slice Split FindAll ConvertAll CreateBuilder Empty GetBytes");

    public static KnownKind? KindOf(TypeUse type)
    {
        if (Kinds.TryGetValue(type.Name, out var kind))
        {
            return kind;
        }

        if (type.Name.Split('+') is [var outer, .., var nested] && Helpers.Contains(nested) && Kinds.TryGetValue(outer, out kind))
        {
            return kind == KnownKind.TextBuilder ? kind : KnownKind.Collection;
        }

        // The compiler makes types of its own for collection expressions.
        return type.IsArray || type == TypeUse.Sequence || type.Name.StartsWith("<>z__ReadOnly", StringComparison.Ordinal) ? KnownKind.Collection
            : type.Definition?.Base?.Name == "System.Enum" ? KnownKind.Value
            : null;
    }

    public static bool IsSequence(TypeUse type) =>
        type.Name == TypeUse.Text.Name || KindOf(type) is KnownKind.Collection or KnownKind.FixedCollection;

    public static bool OnlyReads(string method) => method.StartsWith("get_", StringComparison.Ordinal) || Readers.Contains(method);

    /// <summary>Whether a collection's method hashes or compares keys or elements.</summary>
    public static bool Compares(TypeUse owner, string method) =>
        Comparers.Contains(method)
            || (HasKeys(owner.Name) && method is not ("GetEnumerator" or "MoveNext" or "Dispose" or "get_Current" or "get_Count"))
        || (method.StartsWith("To", StringComparison.Ordinal) && HasKeys(method));

    /// <summary>Whether throwing is how a method says that its input is not as it should be.</summary>
    public static bool Demands(TypeUse owner, string method) =>
        Demanders.Contains(method) || owner.Name == "System.Convert" || (method == "get_Item" && HasKeys(owner.Name))
        || (method == Method.Constructor && owner.ShortName is "Uri" or "Guid" or "Version" or "Regex" or "DateTime" or "DateOnly");

    /// <summary>Whether a collection that the method returns is a new one, and no view.</summary>
    public static bool Copies(string method) => method.StartsWith("To", StringComparison.Ordinal) || Copiers.Contains(method);

    private static bool HasKeys(string name) =>
        name.Contains("Dictionary", StringComparison.Ordinal) || name.Contains("Set", StringComparison.Ordinal)
        || name.Contains("Sorted", StringComparison.Ordinal) || name == "System.HashCode";

    private static IEnumerable<KeyValuePair<string, KnownKind>> In(string space, KnownKind kind, string names) =>
        names.Split(' ').Select(name => KeyValuePair.Create($"{space}.{name}", kind));

    private static FrozenSet<string> Words(params string[] lines) => lines.SelectMany(line => line.Split(' ')).ToFrozenSet();
}
