using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ReturnValueChecker.Package.Tests;

public sealed class PublishingTests
{
    [Theory]
    [InlineData("ReturnValueChecker.Sdk")]
    [InlineData("ReturnValueChecker.Tool")]
    public async Task A_package_has_an_icon_a_readme_without_links_and_a_notice_for_exactly_what_it_bundles(string id)
    {
        await Packages.Packed;
        using var package = ZipFile.OpenRead(Packages.FileOf(id));
        var manifest = XDocument.Parse(Text($"{id}.nuspec")).Descendants().ToLookup(element => element.Name.LocalName, element => element.Value);

        Assert.Contains("PNG", Text(manifest["icon"].Single())[..4], StringComparison.Ordinal);
        Assert.StartsWith($"# {id}\n", Text(manifest["readme"].Single()), StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\]\(|\]:|://", Text(manifest["readme"].Single()));

        var notices = Text("THIRD-PARTY-NOTICES.md");
        var listed = notices[..notices.IndexOf(id.EndsWith("Sdk", StringComparison.Ordinal) ? "## Also in" : "## MIT", StringComparison.Ordinal)];
        var bundled = package.Entries.Select(entry => entry.Name).Where(name => Regex.IsMatch(name, @"^(?!ReturnValueChecker\.|rvc\.).*\.(dll|exe)$"));
        Assert.Equal(
            bundled.Select(Path.GetFileNameWithoutExtension).Distinct().Order(),
            Regex.Matches(listed, "`([^`]+)`").Select(name => name.Groups[1].Value).Order());

        string Text(string name)
        {
            using var reader = new StreamReader(package.GetEntry(name).Open());
            return reader.ReadToEnd();
        }
    }

    [Fact]
    public void Every_page_installs_this_version()
    {
        var version = typeof(Codes).Assembly.GetName().Version.ToString(3);
        string[] pages = [Checkout.PathOf("README.md"), Checkout.PathOf("sdk/PACKAGE.md"), .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md")];

        Assert.All(pages, page => Assert.DoesNotMatch($@"ReturnValueChecker\.Sdk"" Version=""(?!{Regex.Escape(version)}"")", File.ReadAllText(page)));
    }
}
