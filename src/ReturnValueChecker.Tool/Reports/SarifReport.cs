using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>SARIF 2.1.0 as GitHub code scanning wants it: one run, paths from the repository's root, and a region on every result.</summary>
internal static class SarifReport
{
    /// <summary>GitHub rejects a run with more.</summary>
    public const int MostResults = 25_000;

    private static readonly JsonSerializerOptions Options =
        new() { WriteIndented = true, NewLine = "\n", DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private static string Version =>
        typeof(SarifReport).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string Render(CheckResult result)
    {
        var codes = result.Findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal).ToList();
        var met = new Dictionary<string, int>();
        var run = new
        {
            tool = new
            {
                driver = new
                {
                    name = "ReturnValueChecker",
                    semanticVersion = Version,
                    rules = codes.Select(Rules.Of).Select(Describe),
                },
            },
            invocations = new[] { Invocation(result) },
            columnKind = "utf16CodeUnits",
            results = result.Findings.Take(MostResults).Select(finding => new
            {
                ruleId = finding.Rule,
                ruleIndex = codes.IndexOf(finding.Rule),
                level = "warning",
                rank = Ranking.RankOf(finding),
                message = Message(finding.Message),
                locations = new[] { Location(result, finding) },

                // GitHub works out primaryLocationLineHash itself, and warns of any other value.
                partialFingerprints = new Dictionary<string, string> { ["statement/v1"] = Fingerprint(result, finding, met) },
            }),
        };
        return new JsonObject
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = JsonSerializer.SerializeToNode(new[] { run }, Options),
        }.ToJsonString(Options) + "\n";
    }

    private static object Invocation(CheckResult result) => new
    {
        executionSuccessful = result.IsComplete,
        toolExecutionNotifications = result.Omissions.Select(omission => new { level = "error", message = Message($"{omission}") })
            .Concat(result.Notes.Concat(Overflow(result)).Select(note => new { level = "warning", message = Message(note) })),
    };

    private static IEnumerable<string> Overflow(CheckResult result) => result.Findings.Count > MostResults
        ? [$"Only the likeliest {Summary.Number(MostResults)} of {Summary.Count(result.Findings.Count, "finding")} are listed, since GitHub takes no more."]
        : [];

    private static object Describe(Rule rule) => new
    {
        id = rule.Code,
        shortDescription = Message(rule.Title),
        fullDescription = Message(rule.Description),
        help = Message(rule.Description),
        defaultConfiguration = new { level = "warning" },
        properties = new { tags = new List<string> { "correctness" } },
    };

    // A message can quote the user's text, in which SARIF would take [a](b) for a link, and {0} for a placeholder.
    private static object Message(string text)
    {
        var unlinked = text.Contains("](", StringComparison.Ordinal)
            ? text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]")
            : text;
        return new { text = unlinked.Replace("{", "{{").Replace("}", "}}") };
    }

    private static object Location(CheckResult result, Finding finding)
    {
        var place = finding.Place;
        var relative = Paths.Within(result.Root, place.File);
        var isSpan = (place.EndLine, place.EndColumn).CompareTo((place.Line, place.Column)) > 0;
        return new
        {
            physicalLocation = new
            {
                artifactLocation = new
                {
                    uri = relative is null
                        ? new Uri(place.File).AbsoluteUri
                        : string.Join('/', relative.Split('/').Select(Uri.EscapeDataString)),
                    uriBaseId = relative is null ? null : "%SRCROOT%",
                },
                region = isSpan
                    ? new { startLine = place.Line, startColumn = place.Column, endLine = place.EndLine, endColumn = place.EndColumn }
                    : (object)new { startLine = Math.Max(1, place.Line) },
            },
        };
    }

    /// <summary>
    /// Stays the same when lines move, code is indented or the checkout is elsewhere. Equal statements in one member are
    /// numbered.
    /// </summary>
    private static string Fingerprint(CheckResult result, Finding finding, Dictionary<string, int> met)
    {
        var code = string.Concat(finding.Excerpt.Lines.SelectMany(line => line.Marked).Where(character => !char.IsWhiteSpace(character)));
        var file = Paths.Within(result.Root, finding.Place.File) ?? Path.GetFileName(finding.Place.File);
        var identity =
            string.Join('\n', finding.Rule, file, finding.Member, finding.CalleeId, finding.CalleeId.Length > 0 ? code : finding.Message);
        met[identity] = met.GetValueOrDefault(identity) + 1;
        return $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, 8)}:{met[identity]}";
    }
}
