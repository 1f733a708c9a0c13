namespace ReturnValueChecker.Package.Tests;

public sealed class StoredFormatTests : RepositoryTest
{
    [Theory]
    [InlineData("1")]
    public async Task What_users_stored_is_still_read_whole(string format)
    {
        var folder = Checkout.PathOf($"tests/Formats/{format}");
        Repository.Project("App", $"<ReturnValueCheckerBaseline>{folder}/baseline.json</ReturnValueCheckerBaseline>", $"""
            <Reference Include="{folder}/Acme.Stamped.dll" />
            <Compile Include="{folder}/Consumer.cs" />
            <ReturnValueModel Include="{folder}/model.json" />
            <ReturnValueRequireApproved Include="Acme" />
            """);
        var marked = File.ReadAllLines($"{folder}/Consumer.cs").Index().Where(line => line.Item.EndsWith("// RVC0001", StringComparison.Ordinal));

        (await Repository.Build("App")).Reports([.. marked.Select(line => $"Consumer.cs({line.Index + 1}): warning RVC0001")]).Says("Look at the outcome.").Says("Keep the receipt.");
    }
}
