using System.Text;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Baselines;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public sealed class BaselineFileTests : IDisposable
{
    private static readonly Dictionary<FindingKey, int> OneFinding = new() { [new("RVC0001", "M:Code.Run", "M:System.String.Trim")] = 1 };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rvc-test-");

    private string Baseline => Path.Combine(folder.FullName, "baseline.json");

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\r")]
    public void A_baseline_reads_the_same_however_it_was_saved(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        var saved = BaselineTests.Sample.Replace("\"rule\"", "\"Rule\"", StringComparison.Ordinal).Replace("RVC", "rvc", StringComparison.Ordinal).ReplaceLineEndings(lineEnd);
        File.WriteAllBytes(Baseline, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(saved)]);

        Assert.Equal(BaselineTests.Sample, BaselineJson.Write(BaselineJson.Read(Baseline)));
    }

    [Fact]
    public void A_read_only_baseline_is_not_replaced()
    {
        File.WriteAllText(Baseline, BaselineTests.Sample);
        File.SetAttributes(Baseline, FileAttributes.ReadOnly);

        var problem = Refusal(Baseline);

        File.SetAttributes(Baseline, FileAttributes.Normal);
        Assert.Equal(("RVC1002", Baseline), (problem.Code, problem.File));
        Assert.Contains("read-only", problem.Message, StringComparison.Ordinal);
        Assert.Equal(BaselineTests.Sample, File.ReadAllText(Baseline));
    }

    [Fact]
    public void A_baseline_that_cannot_be_written_is_named()
    {
        File.WriteAllText(Baseline, "A file where the folder should be.");
        var beneath = Path.Combine(Baseline, "baseline.json");

        var problem = Refusal(beneath);

        Assert.Equal(("RVC1002", beneath), (problem.Code, problem.File));
        Assert.StartsWith("The baseline cannot be written", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_write_that_fails_leaves_and_names_no_temporary_file()
    {
        _ = Directory.CreateDirectory(Baseline);

        var failure = Assert.Throws<IOException>(() => AtomicFile.Write(Baseline, []));

        Assert.DoesNotContain(".tmp", failure.Message, StringComparison.Ordinal);
        Assert.Equal([Baseline], Directory.GetFileSystemEntries(folder.FullName));
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static Problem Refusal(string file) => Assert.Throws<InvalidInputException>(() => BaselineUpdater.Update(new(file, new("", "net10.0", [])), OneFinding)).Problem;
}
