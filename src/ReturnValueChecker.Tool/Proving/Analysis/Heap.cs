using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Analysis;

/// <summary>Reads and writes cells. They only ever gain contents, so repeating a call's steps comes to rest.</summary>
internal sealed class Heap
{
    public bool HasGrown { get; set; }

    public static IValue[] Load(IEnumerable<IValue> addresses) => [.. addresses.SelectMany(Load).Distinct()];

    // A struct is what was copied into its variable, together with the fields that were then set there.
    public static IValue[] Load(IValue address) => address switch
    {
        Cell { IsEdited: true } cell => [.. cell.Contents, cell],
        Cell cell => [.. cell.Contents],
        _ => [address],
    };

    public void Add(Cell cell, IEnumerable<IValue> values)
    {
        foreach (var value in values.Where(value => !cell.Contents.Contains(value)))
        {
            cell.Contents.Add(value);
            HasGrown = true;
        }
    }

    /// <summary>The one place where a change to something that existed before the call is found.</summary>
    public void Store(IValue[] addresses, IValue[] values, string place)
    {
        foreach (var address in addresses)
        {
            var cell = address as Cell ?? throw new EffectException($"changes {place}");
            Add(cell, values);
            for (var owner = cell.Parent; owner is { IsEdited: false }; owner = owner.Parent)
            {
                owner.IsEdited = HasGrown = true;
            }
        }
    }

    public IValue[] FieldAddresses(IValue[] owners, string field, TypeUse type) => [.. owners.Select(owner => FieldAddress(owner, field, type))];

    private static Foreign ForeignField(IValue owner, string field, TypeUse type) => new(field == Step.Elements ? owner.Type.Element : type);

    private IValue FieldAddress(IValue owner, string name, TypeUse type)
    {
        if (owner is not Cell cell)
        {
            return ForeignField(owner, name, type);
        }

        // A copy starts with the fields of its originals, and so shares what those refer to.
        var field = cell.Field(name);
        List<IValue> originals = [cell];
        for (var next = 0; next < originals.Count; next++)
        {
            if (originals[next] is Cell original)
            {
                originals.AddRange([.. original.Contents.Except(originals)]);
                Add(field, original == cell ? [] : Load(original.Field(name)));
            }

            // A known type's code is not followed, so nothing has filled its fields.
            if (originals[next] is Foreign || (name != Step.Elements && KnownTypes.KindOf(originals[next].Type) is not null))
            {
                Add(field, [ForeignField(originals[next], name, type)]);
            }
        }

        return field;
    }
}
