using System.Text;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public class ModelJsonTests
{
    public const string Sample = """
        {
          // A comment.
          "$schema": "model.schema.json",
          "version": 1,
          "package": ["Acme", "Acme.Core"],
          "packageVersions": "[1.0,2.0)",
          "mustUse": ["N:Acme", { "ids": ["M:Acme.Café.Pay(System.Int32)"], "reason": "Keep the receipt" }],
          "fluent": ["T:Acme.Builder`1",],
        }
        """;

    private static readonly string[] Entries = ["MustUse N:Acme  7", "MustUse M:Acme.Café.Pay(System.Int32) Keep the receipt 7", "Fluent T:Acme.Builder`1  8"];

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("utf-32", true, "\n")]
    public void Reads_the_same_however_it_is_saved(string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample.ReplaceLineEndings(lineEnd))];

        var model = Parse(TextFile.Decode(bytes, "model.json", "model"));

        Assert.Equal(Entries, Describe(model));
        Assert.Equal(["Acme", "Acme.Core"], model.Packages);
        Assert.Equal("[1.0,2.0)", model.PackageVersions);
    }

    [Fact]
    public void Keys_and_prefixes_may_have_any_letter_case() =>
        Assert.Equal(["Ignorable M:A.B(C,D)  1"], Describe(Parse("""{ "Version": 1, "IGNORABLE": [" m:A.B(C, D) "] }""")));

    [Theory]
    [InlineData("1.0", "null")]
    [InlineData("'1'", "''")]
    [InlineData("' 1.0 '", "' '")]
    public void A_version_may_be_written_in_other_ways_and_a_reason_left_empty(string version, string reason)
    {
        var json = $"{{ 'version': {version}, 'mustUse': [{{ 'reason': {reason}, 'ids': ['T:A'] }}] }}";

        Assert.Null(Assert.Single(Parse(json.Replace('\'', '"')).Entries).Reason);
    }

    [Fact]
    public void A_legacy_code_page_is_refused_at_its_line()
    {
        var problem = Assert.Throws<InvalidInputException>(() => TextFile.Decode(Encoding.Latin1.GetBytes(Sample), "model.json", "model")).Problem;

        Assert.Equal(Problem.Error("RVC1002", "The model is not valid UTF-8. Save it as UTF-8.", "model.json", 7), problem);
    }

    [Theory]
    [InlineData(" ", 1, "is empty")]
    [InlineData("[]", 1, "must be an object")]
    [InlineData("{}", 1, "has no version")]
    [InlineData("{ 'future': {},\n'version': 99 }", 2, "format version 99")]
    [InlineData("{ 'version': 1.5 }", 1, "whole number")]
    [InlineData("{ 'version': 1 } {}", 1, "not valid JSON")]
    [InlineData("{ 'version': 1,\n\n'mustUse': [ oops", 3, "not valid JSON")]
    [InlineData("{ 'version': 1,\n<<<<<<< HEAD\n}", 2, "merge conflict markers")]
    [InlineData("{ 'version': 1,\n'ignoreable': [] }", 2, "The key 'ignoreable' is unknown. Did you mean 'ignorable'?")]
    [InlineData("{ 'version': 1, 'fluent': [],\n'fluent': [] }", 2, "appears twice")]
    [InlineData("{ 'version': 1, 'mustUse': 'T:A' }", 1, "must be a list")]
    [InlineData("{ 'version': 1, 'mustUse': [null] }", 1, "must be an ID")]
    [InlineData("{ 'version': 1, 'mustUse': [{ 'reason': 'why' }] }", 1, "has no 'ids'")]
    [InlineData("{ 'version': 1, 'mustUse': ['Acme.Cart'] }", 1, "Start it with M: or T: or N:")]
    [InlineData("{ 'version': 1, 'fluent': ['M:A.B'] }", 1, "Start it with T:")]
    [InlineData("{ 'version': 1, 'mustUse': ['N:Acme.*'] }", 1, "no wildcards")]
    [InlineData("{ 'version': 1, 'mustUse': ['T:List<T>'] }", 1, "as a count")]
    [InlineData("{ 'version': 1, 'mustUse': ['M:A.B(C'] }", 1, "closing parenthesis")]
    [InlineData("{ 'version': 1, 'mustUse': ['T:\\ud800'] }", 1, "surrogate")]
    [InlineData("{ 'version': 1, 'mustUse': ['T:A'],\n'ignorable': ['T:A'] }", 2, "in 'mustUse' at line 1")]
    [InlineData("{ 'version': 1, 'packageVersions': '1.0' }", 1, "no package")]
    [InlineData("{ 'version': 1, 'package': 'A',\n'packageVersions': '^1.0' }", 2, "not a NuGet version range")]
    [InlineData("{ 'version': 1, 'mustUse': [[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]] }", 1, "limit of 16 levels")]
    public void A_fault_is_named_at_its_line(string json, int line, string cause)
    {
        var problem = Assert.Throws<InvalidInputException>(() => Parse(json.Replace('\'', '"'))).Problem;

        Assert.Equal(("RVC1002", "model.json", line), (problem.Code, problem.File, problem.Line));
        Assert.Contains(cause, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_beyond_the_limits_are_refused()
    {
        var path = Path.GetTempFileName();
        using (var file = File.OpenWrite(path))
        {
            file.SetLength((TextFile.MostMegabytes << 20) + 1);
        }

        Assert.Contains("limit of 64 MB", Assert.Throws<InvalidInputException>(() => ModelJson.Read(path, ModelOrigin.Project)).Message, StringComparison.Ordinal);
        File.Delete(path);
        Assert.Contains("does not exist", Assert.Throws<InvalidInputException>(() => ModelJson.Read(path, ModelOrigin.Project)).Message, StringComparison.Ordinal);

        var tooMany = $$"""{ "version": 1, "mustUse": [{{string.Join(',', Enumerable.Repeat("\"T:A\"", ModelJson.MostEntries + 1))}}] }""";
        Assert.Contains("limit of 500000 entries", Assert.Throws<InvalidInputException>(() => Parse(tooMany)).Message, StringComparison.Ordinal);
    }

    private static Model Parse(string json) => ModelJson.Parse(json, "model.json", ModelOrigin.Project);

    private static IEnumerable<string> Describe(Model model) => model.Entries.Select(entry => $"{entry.Kind} {entry.Id} {entry.Reason} {entry.Line}");
}
