namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>Reads the words of an identifier.</summary>
internal static class Names
{
    /// <summary>Whether the name starts with one of these words: <c>Stop</c> starts <c>StopAsync</c>, but not <c>Stopwatch</c>.</summary>
    public static bool StartsWithWord(this string name, string[] words)
    {
        foreach (var word in words)
        {
            if (name.StartsWith(word, StringComparison.Ordinal) && (name.Length == word.Length || !char.IsLower(name[word.Length])))
            {
                return true;
            }
        }

        return false;
    }
}
