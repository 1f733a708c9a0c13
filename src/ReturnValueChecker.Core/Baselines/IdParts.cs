using System.Text.RegularExpressions;

namespace ReturnValueChecker.Core.Baselines;

/// <summary>How much of an old ID a new one keeps, from the weakest sign of a rename to the strongest.</summary>
public enum Likeness
{
    None,
    RenamedInItsType,
    InAnotherType,
    InAnotherNamespace,
    OtherParameters,
    MoreParameters,
}

/// <summary>A documentation-comment ID, split into the parts that ordinary work changes one at a time. It accepts any text.</summary>
public sealed class IdParts
{
    private readonly char kind;
    private readonly string parameters;
    private string? bareParameters;

    public IdParts(string id)
    {
        kind = id.Length > 2 ? id[0] : ' ';
        var open = id.IndexOf('(') is >= 2 and var found ? found : id.Length;
        var path = id.Length > 2 ? id.Substring(2, open - 2) : "";
        (Container, Name) = (DottedName.Parent(path), WithoutArity(DottedName.Last(path)));

        // An extension block is a nested type with a name that the compiler makes up.
        var written = Container.Split('.').LastOrDefault(part => part is [not ('<' or '{'), ..]);
        TypeName = kind == 'T' ? Name : WithoutArity(written ?? "");
        parameters = id.Substring(open).TrimEnd(')');
    }

    /// <summary>The dotted name of the type around a member, or of whatever is around a type.</summary>
    public string Container { get; }

    public string Name { get; }

    /// <summary>The simple name of the member's type, or of the type itself.</summary>
    public string TypeName { get; }

    /// <summary>The word that source must hold to declare or to call it.</summary>
    public string Word => Name.Substring(Name.LastIndexOf('#') + 1) switch
    {
        "ctor" or "cctor" or "Finalize" => TypeName,
        "get_Item" or "set_Item" => "this",
        var name when name.StartsWith("op_", StringComparison.Ordinal) => "operator",
        var name => Regex.Replace(name, "^(get|set|add|remove)_", ""),
    };

    public Likeness LikenessTo(IdParts successor)
    {
        var (isSameName, isSameType) = (Name == successor.Name, Container == successor.Container);
        if (kind != successor.kind || !(isSameName || isSameType))
        {
            return Likeness.None;
        }

        if (isSameName && isSameType)
        {
            return KeepsParametersIn(successor) ? Likeness.MoreParameters : Likeness.OtherParameters;
        }

        return BareParameters() != successor.BareParameters() ? Likeness.None
            : isSameType ? Likeness.RenamedInItsType
            : TypeName == successor.TypeName ? Likeness.InAnotherNamespace
            : Likeness.InAnotherType;
    }

    private static string WithoutArity(string name) => name.IndexOf('`') is >= 0 and var tick ? name.Substring(0, tick) : name;

    private bool KeepsParametersIn(IdParts successor) =>
        parameters.Length > 0 && successor.parameters.StartsWith(parameters + ",", StringComparison.Ordinal);

    // Without namespaces and without the member's own type, since the same rename changes those too.
    private string BareParameters() => bareParameters ??=
        Regex.Replace(parameters, @"(?:\w+\.)*(\w+)", type => type.Groups[1].Value == TypeName ? "this" : type.Groups[1].Value);
}
