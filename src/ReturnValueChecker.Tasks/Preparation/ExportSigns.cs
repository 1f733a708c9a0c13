using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Tasks.Preparation;

/// <summary>Rules out, by its words alone, that a source file holds a conditional mark or a stamp.</summary>
public static class ExportSigns
{
    private const string Stamp = "MustUseReturnValues";

    // Each known name holds one of these, and searching for a few strings is many times faster than reading every word.
    private static readonly string[] Stems = ["Pure", "Must", "Discard", "Ignore", "CheckReturn", "FluentSyntax", "CollectionMutation"];

    /// <summary>An alias is no way around it, since the directive that declares it names the attribute.</summary>
    public static bool AreIn(string source)
    {
        var mayStamp = source.Contains("assembly");
        foreach (var stem in Stems)
        {
            for (var at = source.IndexOf(stem, StringComparison.Ordinal); at >= 0;)
            {
                var name = AttributeMapping.WithoutSuffix(WordAround(source, at, out var end));
                if (KnownAttributes.IsThirdPartyName(name) || (mayStamp && name == Stamp))
                {
                    return true;
                }

                at = source.IndexOf(stem, end, StringComparison.Ordinal);
            }
        }

        return false;
    }

    private static string WordAround(string source, int position, out int end)
    {
        var start = end = position;
        while (start > 0 && char.IsLetterOrDigit(source[start - 1]))
        {
            start--;
        }

        while (end < source.Length && char.IsLetterOrDigit(source[end]))
        {
            end++;
        }

        return source.Substring(start, end - start);
    }
}
