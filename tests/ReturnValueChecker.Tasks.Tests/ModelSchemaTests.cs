using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Tests;

public class ModelSchemaTests
{
    private static readonly string Schema = File.ReadAllText(Checkout.PathOf("sdk/schemas/model.schema.json"));

    [Fact]
    public void The_schema_has_the_keys_that_the_reader_has() => Assert.Equal(ModelJson.Keys, JsonNode.Parse(Schema)["properties"].AsObject().Select(property => property.Key));

    [Fact]
    public void Every_built_in_model_is_valid() =>
        Assert.All(Directory.GetFiles(Checkout.PathOf("sdk/models"), "*.json", SearchOption.AllDirectories), path => Assert.True(IsValid(File.ReadAllText(path)), path));

    [Theory]
    [InlineData("{ 'version': 2 }")]
    [InlineData("{ 'version': 1, 'fluent': ['M:A.B'] }")]
    [InlineData("{ 'version': 1, 'mustUse': [{ 'ids': ['A.B'] }] }")]
    [InlineData("{ 'version': 1, 'packageVersions': '1.0' }")]
    public void Faulty_models_are_invalid(string json) => Assert.False(IsValid(json.Replace('\'', '"')));

    private static bool IsValid(string json) =>
        JsonSchema.FromText(Schema).Evaluate(JsonNode.Parse(json, documentOptions: new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true })).IsValid;
}
