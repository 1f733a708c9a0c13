using System.Text.Json;
using NuGet.Versioning;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Json;

/// <summary>Reads model files, whose format sdk/schemas/model.schema.json describes.</summary>
public static class ModelJson
{
    public const int MostEntries = 500_000;
    public const int LongestId = 8192;

    private const string Noun = "model";

    private static readonly string[] GroupKeys = ["reason", "ids"];

    public static IReadOnlyList<string> Keys { get; } = ["$schema", "version", "package", "packageVersions", "assemblies", .. EntryKinds.Keys];

    /// <exception cref="InvalidInputException">The file cannot be used.</exception>
    public static Model Read(string path, ModelOrigin origin) => Parse(TextFile.Read(path, Noun), path, origin);

    /// <summary>Every model in a folder such as the package's models/, in a fixed order.</summary>
    public static List<Model> ReadBuiltIn(string folder) =>
        [.. Directory.GetFiles(folder, "*.json", SearchOption.AllDirectories).OrderBy(path => path, StringComparer.Ordinal).Select(path => Read(path, ModelOrigin.BuiltIn))];

    public static Model Parse(string text, string path, ModelOrigin origin)
    {
        var model = new Model(path, origin);
        var json = JsonCursor.Open(text, path, Noun, Model.Format);
        var met = new HashSet<string>();
        var rangeLine = 0;
        while (json.NextKey(Keys, met) is { } key)
        {
            switch (key)
            {
                case "$schema":
                    _ = json.String(key);
                    break;
                case "version":
                    break;
                case "package":
                    model.Packages.AddRange(json.Names(key));
                    break;
                case "packageVersions":
                    (model.PackageVersions, rangeLine) = (json.String(key), json.Line);
                    break;
                case "assemblies":
                    model.Assemblies.AddRange(json.Names(key));
                    break;
                case var _ when EntryKinds.TryParse(key, out var kind):
                    ReadList(ref json, model, kind);
                    break;
            }
        }

        CheckRange(model, rangeLine);
        CheckContradictions(model);
        return model;
    }

    private static void ReadList(ref JsonCursor json, Model model, EntryKind kind)
    {
        json.EnterList(kind.Key());
        while (json.NextItem())
        {
            if (json.Token == JsonTokenType.StartObject)
            {
                ReadGroup(ref json, model, kind);
            }
            else
            {
                model.Add(kind, ReadId(ref json, kind, model.Entries.Count), line: json.Line);
            }
        }
    }

    private static void ReadGroup(ref JsonCursor json, Model model, EntryKind kind)
    {
        string? reason = null;
        var ids = new List<(string Id, int Line)>();
        var met = new HashSet<string>();
        while (json.NextKey(GroupKeys, met) is { } key)
        {
            if (key == "reason")
            {
                reason = json.OptionalString(key);
                continue;
            }

            json.EnterList(key);
            while (json.NextItem())
            {
                ids.Add((ReadId(ref json, kind, model.Entries.Count + ids.Count), json.Line));
            }
        }

        if (!met.Contains("ids"))
        {
            throw json.Fail("This group has no 'ids'. List the IDs that its reason is for.");
        }

        ids.ForEach(entry => model.Add(kind, entry.Id, reason, entry.Line));
    }

    private static string ReadId(ref JsonCursor json, EntryKind kind, int entriesSoFar)
    {
        json.Expect(JsonTokenType.String, "An entry", "an ID in double quotes, such as \"M:Acme.Cart.Add\"");
        var written = json.String("id");
        if (entriesSoFar >= MostEntries || written.Length > LongestId)
        {
            throw json.Fail($"The model exceeds the limit of {MostEntries} entries, or of {LongestId} characters in one. Use T: and N: scopes, or split it.");
        }

        var id = EntryId.Normalize(written);
        return EntryId.Fault(id, kind) is { } fault ? throw json.Fail($"{Prose.Quote(written)} is not a valid entry of '{kind.Key()}'. {fault}.") : id;
    }

    private static void CheckRange(Model model, int line)
    {
        if (model.PackageVersions is not { } range)
        {
            return;
        }

        if (model.Packages.Count == 0)
        {
            throw new InvalidInputException(model.Path, line, "'packageVersions' has no package to apply to. Add \"package\".");
        }

        if (range.Length > LongestId || !VersionRange.TryParse(range, allowFloating: false, out _))
        {
            throw new InvalidInputException(model.Path, line, $"{Prose.Quote(range)} is not a NuGet version range. Write one such as \"[1.0,2.0)\".");
        }
    }

    private static void CheckContradictions(Model model)
    {
        var verdicts = new Dictionary<string, ModelEntry>(StringComparer.Ordinal);
        foreach (var entry in model.Entries.Where(entry => entry.Kind.IsVerdict()))
        {
            if (verdicts.TryGetValue(entry.Id, out var earlier) && earlier.Kind != entry.Kind)
            {
                throw new InvalidInputException(
                    model.Path, entry.Line, $"{Prose.Quote(entry.Id)} is in '{entry.Kind.Key()}', and in '{earlier.Kind.Key()}' at line {earlier.Line}. Keep one of them.");
            }

            verdicts[entry.Id] = entry;
        }
    }
}
