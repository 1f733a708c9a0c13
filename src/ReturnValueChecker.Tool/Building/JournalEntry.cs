namespace ReturnValueChecker.Tool.Building;

/// <summary>A file of <c>name=value</c> lines that a hook wrote during the build. A name may be repeated.</summary>
internal sealed class JournalEntry(string path)
{
    private readonly ILookup<string, string> values = Parse(File.ReadLines(path));

    public string this[string name] => values[name].FirstOrDefault() ?? "";

    public static ILookup<string, string> Parse(IEnumerable<string> pairs) => pairs.Select(pair => pair.Split('=', 2)).ToLookup(pair => pair[0], pair => pair.ElementAtOrDefault(1) ?? "");

    public IEnumerable<string> All(string name) => values[name];
}
