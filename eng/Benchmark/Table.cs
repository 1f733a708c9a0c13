namespace ReturnValueChecker.Benchmark;

internal sealed class Table(string title, params string[] headings)
{
    private readonly List<string[]> rows = [headings, [.. headings.Select(_ => "---")]];

    public static double Median<T>(IEnumerable<T> samples, Func<T, double> value)
    {
        var sorted = samples.Select(value).Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    public void Add(params string[] cells) => rows.Add(cells);

    public override string ToString() => $"\n## {title}\n\n{string.Join('\n', rows.Select(row => $"| {string.Join(" | ", row)} |"))}";
}
