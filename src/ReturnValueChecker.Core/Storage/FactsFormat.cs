using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core.Storage;

/// <summary>The file in obj/ from the tasks to the analyzer. Both come from one package, so it needs no version.</summary>
public static class FactsFormat
{
    public const string FileSuffix = ".rvc.facts";

    public static string Write(Facts facts)
    {
        var writer = new RecordWriter();
        writer.Write("mode", facts.Mode.Name());
        if (facts.RecordsFindings)
        {
            writer.Write("record");
        }

        foreach (var code in facts.Errors.OrderBy(code => code, StringComparer.Ordinal))
        {
            writer.Write("error", code);
        }

        if (facts.Accepted.Count > 0)
        {
            writer.Write("baseline", facts.BaselinePath);
        }

        foreach (var accepted in facts.Accepted)
        {
            writer.Write("accept", accepted.Key.Rule, accepted.Key.Member, accepted.Key.Callee, RecordWriter.Number(accepted.Value));
        }

        SharedRecords.WriteMappings(writer, facts.Mappings);
        facts.Models.ForEach(model => SharedRecords.WriteModel(writer, model));
        writer.Write("entries");
        return writer + ModelIndex.Write(facts.Models);
    }

    public static Facts Read(string text)
    {
        var facts = ReadWithoutEntries(text, out var index);
        index.Fill(ModelOrigin.BuiltIn);
        return facts;
    }

    /// <summary>Leaves the models' entries in the index.</summary>
    public static Facts ReadWithoutEntries(string text, out ModelIndex index)
    {
        var facts = new Facts();
        var reader = new RecordReader(text);
        while (reader.NextRecord() is { } kind and not "entries")
        {
            switch (kind)
            {
                case "mode":
                    facts.Mode = Modes.Parse(reader.Field()) ?? Mode.Check;
                    break;
                case "record":
                    facts.RecordsFindings = true;
                    break;
                case "error":
                    facts.Errors.Add(reader.Field());
                    break;
                case "baseline":
                    facts.BaselinePath = reader.Field();
                    break;
                case "accept":
                    facts.Accepted[new(reader.Field(), reader.Field(), reader.Field())] = reader.Number();
                    break;
                case SharedRecords.Mapping:
                    facts.Mappings.Add(SharedRecords.ReadMapping(reader));
                    break;
                case SharedRecords.Model:
                    facts.Models.Add(SharedRecords.ReadModel(reader));
                    break;
                default:
                    break;
            }
        }

        index = new(text, reader.Next, facts.Models);
        return facts;
    }
}
