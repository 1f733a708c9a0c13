namespace ReturnValueChecker.Benchmark;

/// <summary>A table of measures that were taken in pairs.</summary>
internal sealed class Comparison(string title, string first, string second)
{
    private readonly Table table = new(title, "Measure", first, second, "Median ratio of a pair", "Middle half of the ratios", "Pairs");

    public void AddTimes(string name, List<(Finished, Finished)> pairs) => Add(name, pairs, run => run.Seconds, "0.00 s");

    public void Add(string name, List<(Finished Without, Finished With)> pairs, Func<Finished, double> value, string format)
    {
        var ratios = pairs.Select(pair => value(pair.With) / value(pair.Without)).Order().ToList();
        table.Add(
            name,
            Table.Median(pairs, pair => value(pair.Without)).ToString(format, null),
            Table.Median(pairs, pair => value(pair.With)).ToString(format, null),
            $"{Table.Median(ratios, ratio => ratio):F3}",
            $"{ratios[ratios.Count / 4]:F2} to {ratios[^(1 + (ratios.Count / 4))]:F2}",
            $"{pairs.Count}");
    }

    public override string ToString() => table.ToString();
}
