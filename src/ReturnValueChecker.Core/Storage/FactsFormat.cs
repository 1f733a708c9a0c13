using ReturnValueChecker.Core.Baselines;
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
        if (facts.IsStrict)
        {
            writer.Write("strict");
        }

        if (facts.RecordsFindings)
        {
            writer.Write("record");
        }

        if (facts.RecordsSilenced)
        {
            writer.Write("silenced");
        }

        if (facts.Update != BaselineUpdate.None)
        {
            writer.Write("update", RecordWriter.Number((int)facts.Update));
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

        MappingRecords.Write(writer, facts.Mappings);
        foreach (var model in facts.Models)
        {
            var isInCatalog = model.Origin == ModelOrigin.BuiltIn;
            ModelRecords.WriteHeading(writer, model, isInCatalog ? CatalogFormat.NameOf(model) : model.Path);
            if (!isInCatalog)
            {
                ModelRecords.WriteEntries(writer, model, withLines: true);
            }
        }

        return writer.ToString();
    }

    /// <summary>A built-in model comes back without entries. They are in the catalog, under its name.</summary>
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
                case "strict":
                    facts.IsStrict = true;
                    break;
                case "record":
                    facts.RecordsFindings = true;
                    break;
                case "silenced":
                    facts.RecordsSilenced = true;
                    break;
                case "update":
                    facts.Update = (BaselineUpdate)reader.Number();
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
                case MappingRecords.Kind:
                    facts.Mappings.Add(MappingRecords.Read(reader));
                    break;
                default:
                    ModelRecords.Read(kind, reader, facts.Models);
                    break;
            }
        }

        return facts;
    }
}
