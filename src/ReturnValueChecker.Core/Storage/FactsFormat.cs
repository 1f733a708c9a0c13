namespace ReturnValueChecker.Core.Storage;

/// <summary>The file in obj/ from the tasks to the analyzer. Both come from one package, so it needs no version.</summary>
public static class FactsFormat
{
    public const string FileSuffix = "ReturnValueChecker.facts";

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

        SharedRecords.Write(writer, facts.Mappings, facts.Models);
        return writer.ToString();
    }

    public static Facts Read(string text)
    {
        var facts = new Facts();
        var reader = new RecordReader(text);
        while (reader.NextRecord() is { } kind)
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
                default:
                    SharedRecords.Read(kind, reader, facts.Mappings, facts.Models);
                    break;
            }
        }

        return facts;
    }
}
