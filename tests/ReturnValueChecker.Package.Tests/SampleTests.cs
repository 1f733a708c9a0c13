using System.Text.RegularExpressions;

namespace ReturnValueChecker.Package.Tests;

public sealed partial class SampleTests : RepositoryTest
{
    private static readonly string Version = $"-p:CheckerVersion={Packages.Version}";

    public SampleTests()
    {
        var samples = Checkout.PathOf("samples");
        foreach (var file in Directory.GetFiles(samples, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(samples, path)))
        {
            if (!file.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj"]).Any())
            {
                Repository.Write(file, File.ReadAllText(Path.Combine(samples, file)));
            }
        }
    }

    [Fact]
    public async Task The_README_shows_the_quickstarts_real_output()
    {
        var outcome = await Repository.Build("Quickstart", Version, "-p:NuGetAudit=false");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(3, outcome.Diagnostics.Count);
        Assert.Equal(Findings(outcome.Output), Findings(await File.ReadAllTextAsync(Checkout.PathOf("README.md"))));
    }

    [Fact]
    public async Task The_organisation_passes_its_gate_until_somebody_slips()
    {
        (await Repository.Build("Organisation", Version, "-p:NuGetAudit=false")).Reports();

        Repository.Edit("Organisation/Acme.Checkout/Till.cs", "return Subscriptions.Renew(account, plan ?? \"basic\");", "Subscriptions.Renew(account, plan); return \"\";");
        Repository.Edit("Organisation/Acme.Billing.Tests/AccountChecks.cs", "Fund(account);", "account.Withdraw(1);");
        (await Repository.Build("Organisation", Version, "--no-restore")).Reports("Till.cs(15): error RVC0001", "Till.cs(15): error CS8604", "AccountChecks.cs(10): error RVC0001");
    }

    private static IEnumerable<string> Findings(string text) => Finding().Matches(text).Select(match => match.Value).Distinct().Order();

    [GeneratedRegex(@"Program\.cs\([\d,]+\): warning [^\r\n]*?(?= \[[^\r\n]*csproj\]|\r?\n)")]
    private static partial Regex Finding();
}
