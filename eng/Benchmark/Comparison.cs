namespace ReturnValueChecker.Benchmark;

/// <summary>A table of measures that were taken in pairs, without the checker and with it.</summary>
internal sealed class Comparison(string title)
{
    private readonly Table table = new(title, "Measure", "Without", "With", "Median ratio of a pair", "Middle half of the ratios", "Pairs");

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
