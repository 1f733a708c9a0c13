using System.Text;
using CsCheck;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

/// <summary>Each parser either reads damaged input or refuses it with RVC1002. Any other exception fails the test.</summary>
public class FuzzTests
{
    private const int Cases = 5000;

    private static readonly Gen<byte> Bytes = Gen.OneOf(Gen.Byte, Gen.Char["{}[]\",:\\\t\n\r/*`().01MTN"].Select(character => (byte)character));

    [Fact]
    public void Models() => ReadsOrRefuses(ModelJsonTests.Sample, text =>
    {
        var model = ModelJson.Parse(text, "file", ModelOrigin.Project);
        var index = new ModelIndex(FactsFormat.Read(FactsFormat.Write(new() { Models = { model } })).Models);
        foreach (var group in model.Entries.GroupBy(entry => EntryId.Group(entry.Id)))
        {
            var found = new List<ModelEntry>();
            index.Find(group.Key, found);
            Assert.Equal(group.Select(entry => (entry.Id, entry.Kind, entry.Reason, entry.Line)), found.Select(entry => (entry.Id, entry.Kind, entry.Reason, entry.Line)));
        }
    });

    [Fact]
    public void Baselines() => ReadsOrRefuses(BaselineTests.Sample, text =>
    {
        var written = BaselineJson.Write(BaselineJson.Parse(text, "file"));
        Assert.Equal(written, BaselineJson.Write(BaselineJson.Parse(written, "file")));
    });

    [Fact]
    public void Exports_and_facts_are_always_read()
    {
        var exports = new Exports { Mappings = { new("Acme.Checked", Mark.MustUse) }, Models = { ModelJson.Parse(ModelJsonTests.Sample, "", ModelOrigin.Project) } };
        exports.AddStripped("M:A.B", new("Pure", "why", true));
        Seeded.Check(Damaged(Encoding.UTF8.GetBytes(ExportsFormat.Write(exports) + FactsFormat.Write(new() { Models = { exports.Models[0] }, Accepted = { [new("RVC0001", "M:A.B", "M:C.D")] = 1 } }))), Cases, bytes =>
        {
            var written = ExportsFormat.Write(ExportsFormat.Read(Encoding.UTF8.GetString(bytes)));
            Assert.Equal(written, ExportsFormat.Write(ExportsFormat.Read(written)));
            _ = new ModelIndex(FactsFormat.Read(Encoding.UTF8.GetString(bytes)).Models);
        });
    }

    [Fact]
    public void Any_text_survives_a_record() => Seeded.Check(Gen.String[Gen.Char["a\\tnr\t\n\r é"], 0, 8].Array[1, 4], Cases, fields =>
    {
        var writer = new RecordWriter();
        writer.Write("kind", fields);
        var reader = new RecordReader(writer.ToString());

        Assert.Equal("kind", reader.NextRecord());
        Assert.Equal(fields, fields.Select(_ => reader.Field()));
        Assert.False(reader.HasField);
        Assert.Null(reader.NextRecord());
    });

    [Fact]
    public void Assemblies()
    {
        var outcomes = new HashSet<bool>();
        var image = File.ReadAllBytes(Checkout.PathOf("tests/Formats/1/Acme.Stamped.dll"));
        Seeded.Check(Gen.Select(Gen.Int[0, image.Length - 1], Gen.Byte).Array[1, 30], Cases, edits =>
        {
            var copy = image.ToArray();
            Array.ForEach(edits, edit => copy[edit.Item1] = edit.Item2);
            outcomes.Add(AssemblyMarks.Read(new MemoryStream(copy)) is null);
        });
        Assert.Equal(2, outcomes.Count);
    }

    private static void ReadsOrRefuses(string sample, Action<string> read)
    {
        var refused = 0;
        Seeded.Check(Damaged(Encoding.UTF8.GetBytes(sample)), Cases, bytes =>
        {
            try
            {
                read(TextFile.Decode(bytes, "file", "input"));
            }
            catch (InvalidInputException exception)
            {
                Assert.DoesNotContain('\n', exception.Problem.Message);
                refused++;
            }
        });
        Assert.InRange(refused, 1, Cases - 1);
    }

    private static Gen<byte[]> Damaged(byte[] sample) => Gen.Select(Gen.Int[0, sample.Length], Gen.Int[0, 6], Bytes.Array[0, 3]).Array[1, 3].Select(edits =>
        edits.Aggregate(sample, (bytes, edit) => [.. bytes.Take(edit.Item1), .. edit.Item3, .. bytes.Skip(edit.Item1 + edit.Item2)]));
}
