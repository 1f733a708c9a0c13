using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <summary>One page that needs no other file. The findings are data in it, and its script shows them as text.</summary>
internal static partial class HtmlReport
{
    public static string Render(CheckResult result)
    {
        var script = Resource("report.js");
        var parts = new Dictionary<string, string>
        {
            ["name"] = WebUtility.HtmlEncode(result.Name),
            ["headline"] = WebUtility.HtmlEncode(Summary.Headline(result)),
            ["style"] = Resource("report.css"),
            ["script"] = script,
            ["scriptHash"] = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))),
            ["omissions"] = string.Concat(result.Omissions.Select(omission => $"<li>{WebUtility.HtmlEncode($"{omission}")}</li>")),

            // The default encoder escapes < and &, so nothing in the data can close its element.
            ["data"] = JsonSerializer.Serialize(Data(result)),
        };

        // In one pass, so that a placeholder in the user's text stays text.
        return Placeholder().Replace(Resource("report.html"), match => parts[match.Groups[1].Value]);
    }

    private static object Data(CheckResult result)
    {
        var groups = FindingGroup.Of(result.Findings);
        return new
        {
            titles = result.CountBy(finding => finding.Rule).ToDictionary(rule => rule.Key, rule => Rules.Of(rule.Key).Title),
            advice = FindingGroup.CommandAdvice,
            groups = groups.Select(group => new { callee = group.Callee, reason = group.Reason, command = group.Command }),
            findings = groups.SelectMany((group, index) => group.Findings.Select(finding => new
            {
                group = index,
                rule = finding.Rule,
                project = finding.ProjectName,
                callee = finding.Callee,
                file = result.PathOf(finding),
                line = finding.Place.Line,
                message = finding.Message,
                source = finding.Excerpt.Lines.Select(Parts),
            })),
        };
    }

    private static object[] Parts(SourceLine line) =>
        line.Marked.Length + line.After.Length > 0 ? [line.Number, line.Before, line.Marked, line.After] : [line.Number, line.Before];

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Placeholder();
}
