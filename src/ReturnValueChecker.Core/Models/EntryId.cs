namespace ReturnValueChecker.Core.Models;

/// <summary>
/// The documentation-comment IDs of a model. A method's ID is its group (<c>M:Acme.Cart.Add</c>), then optionally an arity
/// (<c>``1</c>), then optionally a parameter list, where <c>()</c> is the overload without parameters.
/// </summary>
public static class EntryId
{
    private static readonly char[] Brackets = ['<', '>', '{', '}'];

    /// <summary>The ID without arity and parameters, which all overloads share.</summary>
    public static string Group(string id)
    {
        var parameters = id.IndexOf('(');
        var end = parameters < 0 ? id.Length : parameters;
        var arity = id.IndexOf("``", 0, end, StringComparison.Ordinal);
        return id.Substring(0, arity < 0 ? end : arity);
    }

    /// <summary>Whether this is the ID's <see cref="Group"/>, without making that.</summary>
    public static bool IsOf(string id, string group) =>
        (id.Length == group.Length || (id.Length > group.Length + 1 && (id[group.Length] == '(' || (id[group.Length] == '`' && id[group.Length + 1] == '`'))))
        && string.CompareOrdinal(id, 0, group, 0, group.Length) == 0;

    /// <summary>The dotted name of the namespace or type that the ID names or, for a method, that declares it.</summary>
    public static string Container(string id) => id[0] == 'M' ? DottedName.Parent(Group(id).Substring(2)) : id.Substring(2);

    /// <summary>The last part of <see cref="Container"/>, without arity.</summary>
    public static string ContainerName(string id)
    {
        var end = id.IndexOf('(') is > 0 and var parameters ? parameters : id.Length;
        if (id is ['M', ..] && id.LastIndexOf('.', end - 1) is > 0 and var dot)
        {
            end = dot;
        }

        var start = Math.Min(end, Math.Max(2, id.LastIndexOf('.', end - 1) + 1));
        return id.Substring(start, (id.IndexOf('`', start, end - start) is >= 0 and var arity ? arity : end) - start);
    }

    /// <summary>Whether the ID covers a method, given as an ID that ends in a parameter list.</summary>
    public static bool Covers(string id, string overload) =>
        overload.StartsWith(id, StringComparison.Ordinal)
        && (overload.Length == id.Length || overload[id.Length] == '(' || (overload[id.Length] == '`' && overload[id.Length - 1] != '`'));

    /// <summary>The ID as the compiler writes it: no blanks, a capital prefix, and dots before nested types.</summary>
    public static string Normalize(string id)
    {
        id = string.Concat(id.Split()).Replace('+', '.');
        return id.Length > 1 && id[1] == ':' && char.IsLower(id[0]) ? char.ToUpperInvariant(id[0]) + id.Substring(1) : id;
    }

    /// <summary>Says what is wrong with an ID in a list, and how to mend it; null for a good one.</summary>
    public static string? Fault(string id, EntryKind kind)
    {
        var targets = kind.Targets();
        if (id.Length < 3 || id[1] != ':' || targets.IndexOf(id[0]) < 0)
        {
            return $"Start it with {string.Join(" or ", targets.Select(letter => $"{letter}:"))} and a full name";
        }

        var name = Group(id).Substring(2);
        if (name.IndexOf('*') >= 0)
        {
            return "There are no wildcards: name the type with T: or the namespace with N:";
        }

        if (name.IndexOfAny(Brackets) >= 0)
        {
            return "Write type parameters as a count, as in T:Acme.Box`1";
        }

        if ($".{name}.".Contains("..") || name.IndexOf(')') >= 0)
        {
            return "Write a full name, with its parts separated by single dots";
        }

        if (id[0] != 'M')
        {
            return name.Length + 2 == id.Length ? null : "Only a method, written with M:, has parameters";
        }

        if (name.IndexOf('.') < 0)
        {
            return "Name the method with its type, as in M:Acme.Cart.Add";
        }

        return (id.IndexOf('(') >= 0) == (id[id.Length - 1] == ')') ? null : "End it with the parameter list's closing parenthesis";
    }
}
