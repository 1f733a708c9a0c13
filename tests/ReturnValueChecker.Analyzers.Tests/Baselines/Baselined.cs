using Microsoft.CodeAnalysis.Diagnostics;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Tests.Baselines;

/// <summary>Code in full mode, with the baseline that an earlier state of it gave.</summary>
internal sealed class Baselined(string code, List<FindingKey> entries)
{
    public static async Task<Baselined> After(string before, string code) =>
        new(code, await new Baselined(before, []).Updated(BaselineUpdate.AcceptAll));

    public Build Build(Action<Facts> configure = null)
    {
        var facts = Setup.Facts(Mode.Full);
        facts.BaselinePath = "/baseline.json";
        entries.ForEach(entry => facts.Accepted[entry] = entries.Count(entry.Equals));
        configure?.Invoke(facts);
        return new(code, facts);
    }

    public Task<List<string>> Findings() => Build().Findings();

    public async Task<List<RecordedFinding>> Records(BaselineUpdate update = BaselineUpdate.None)
    {
        var build = Build(facts => (facts.Update, facts.RecordsFindings, facts.RecordsSilenced) = (update, true, true));
        var options = new CompilationWithAnalyzersOptions(new([build.FactsText]), null, true, false, reportSuppressedDiagnostics: true);
        var diagnostics = await build.Compilation.WithAnalyzers([new ReturnValueAnalyzer()], options).GetAnalyzerDiagnosticsAsync();
        Assert.DoesNotContain(diagnostics, found => found.Id == "AD0001");
        return [.. diagnostics.Select(found => RecordedFinding.From(found.Id, found.Properties.GetValueOrDefault)).OfType<RecordedFinding>()];
    }

    /// <summary>The entries that an update would write, each as often as its count.</summary>
    public async Task<List<FindingKey>> Updated(BaselineUpdate update) =>
    [
        .. (await Records(update))
            .Where(record => record.AcceptedBy is not null || (record.IsNew && update == BaselineUpdate.AcceptAll))
            .Select(record => record.Key)
            .OrderBy(key => key.ToString(), StringComparer.Ordinal),
    ];
}
