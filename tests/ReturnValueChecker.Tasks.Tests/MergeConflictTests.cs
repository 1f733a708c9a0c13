using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Baselines;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public sealed class MergeConflictTests : IDisposable
{
    private readonly string file = Path.GetTempFileName();

    /// <summary>Each letter is an entry for the member of that name.</summary>
    [Theory]
    [InlineData("A,\n<<<<<<< HEAD\nB\n=======\nC\n>>>>>>> topic", "ABC")]
    [InlineData("A,\n<<<<<<< HEAD\nB\n||||||| base\nD\n=======\nC\n>>>>>>> topic", "ABC")]
    [InlineData("<<<<<<< HEAD\n=======\nA,\n>>>>>>> topic\nB\n<<<<<<< HEAD\nC\n=======\n>>>>>>> topic", "ABC")]
    [InlineData("<<<<<<< a\nA\n||||||| b\n<<<<<<<<< c\nD\n=========\nE\n>>>>>>>>> d\n=======\nB\n>>>>>>> e", "AB")]
    [InlineData("<<<<<<<<<< HEAD\r\nA\r\n==========\r\nB\r\n>>>>>>>>>> topic", "AB")]
    public void An_update_reads_both_sides_and_a_build_names_the_remedy(string lines, string members)
    {
        Save(lines);

        Assert.Equal(members, Members(BaselineJson.ReadForUpdate(file).Baseline));
        Assert.EndsWith("=prune", Assert.Throws<InvalidInputException>(() => BaselineJson.Read(file)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_markers_go_even_when_no_entry_changes()
    {
        Save("<<<<<<< ours\nA\n=======\n>>>>>>> theirs");

        BaselineUpdater.Update(new(file, new("", "net10.0", [])), new Dictionary<FindingKey, int> { [new("RVC0001", "A", "M:X.Y")] = 1 });

        Assert.Equal("A", Members(BaselineJson.Read(file)));
    }

    [Fact]
    public void Both_last_lines_may_be_kept_without_a_comma()
    {
        Save("A\nB");

        Assert.Equal("AB", Members(BaselineJson.Read(file)));
    }

    [Theory]
    [InlineData("<<<<<<< ours\nA\n=======\nB", 2)]
    [InlineData("<<<<<<< ours\nA\n=======\noops\n>>>>>>> theirs", 5)]
    public void Other_damage_is_named_at_its_line(string lines, int line)
    {
        Save(lines);

        Assert.Equal(line, Assert.Throws<InvalidInputException>(() => BaselineJson.ReadForUpdate(file)).Problem.Line);
    }

    public void Dispose() => File.Delete(file);

    private static string Members(Baseline baseline) => string.Concat(baseline.Entries.Select(entry => entry.Key.Member).Distinct());

    private void Save(string lines)
    {
        var entries = lines.Split('\n').Select(line => line is [>= 'A' and <= 'Z', ..]
            ? $$"""{ "member": "{{line[0]}}", "callee": "M:X.Y", "rule": "RVC0001", "count": 1 }{{line[1..]}}"""
            : line);
        File.WriteAllText(file, $"{{ \"version\": 1, \"findings\": [\n{string.Join('\n', entries)}\n] }}");
    }
}
