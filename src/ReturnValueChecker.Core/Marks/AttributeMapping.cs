namespace ReturnValueChecker.Core.Marks;

/// <summary>A <c>ReturnValueAttribute</c> item. The name has no <c>Attribute</c> suffix; without a dot it holds in any namespace.</summary>
public sealed record AttributeMapping(string Name, Mark MapsTo)
{
    public const string Accepted = "MustUse, Ignorable, MustUseWhenReturned or None";

    private const string Suffix = "Attribute";

    public static Mark? ParseTarget(string text) => text.Trim().ToLowerInvariant() switch
    {
        "mustuse" => Mark.MustUse,
        "ignorable" => Mark.Ignorable,
        "mustusewhenreturned" => Mark.MustUseWhenReturned,
        "none" => Mark.None,
        _ => null,
    };

    public static string WithoutSuffix(string name) =>
        name.EndsWith(Suffix, StringComparison.Ordinal) && DottedName.Last(name).Length > Suffix.Length
            ? name.Substring(0, name.Length - Suffix.Length)
            : name;

    /// <summary>What the mappings say of an attribute's full name. A full name beats a bare one, and a later mapping an earlier.</summary>
    public static Mark? Find(List<AttributeMapping> mappings, string fullName)
    {
        Mark? byFullName = null, byBareName = null;
        foreach (var mapping in mappings)
        {
            if (mapping.Name == fullName)
            {
                byFullName = mapping.MapsTo;
            }
            else if (mapping.Name == DottedName.Last(fullName))
            {
                byBareName = mapping.MapsTo;
            }
        }

        return byFullName ?? byBareName;
    }
}
