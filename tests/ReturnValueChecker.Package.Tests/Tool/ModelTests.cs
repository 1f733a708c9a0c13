namespace ReturnValueChecker.Package.Tests.Tool;

public class ModelTests
{
    [Fact]
    public async Task A_draft_serves_as_a_model_and_is_not_overwritten_once_reviewed()
    {
        using var repository = new Repository();
        repository.Project("Plain");
        repository.Write("Plain/Cart.cs", "namespace Acme; public class Cart { public Cart Add<T>(T item) => this; public Cart Copy() => new(); }");
        _ = (await repository.Build("Plain", "-o", "vendor")).Reports();
        repository.Project("App", items: """<Reference Include="../vendor/Plain.dll" /><ReturnValueModel Include="../cart.json" />""");
        repository.Write("App/Code.cs", "class Code { void Run(Acme.Cart cart) {\ncart.Add(1);\ncart.Copy(); } }");

        _ = (await repository.Rvc("model", "vendor/Plain.dll", "-o", "cart.json")).Reports();

        _ = (await repository.Build("App")).Reports("Code.cs(3): warning RVC0001");
        Assert.Equal(repository.Read("cart.json"), (await repository.Rvc("model", "vendor/Plain.dll")).Output.ReplaceLineEndings("\n"));
        repository.Write("cart.json", "reviewed");
        Assert.Equal(2, (await repository.Rvc("model", "vendor/Plain.dll", "-o", "cart.json")).Says("--force").ExitCode);
        Assert.Equal("reviewed", repository.Read("cart.json"));
        Assert.Equal(2, (await repository.Rvc("model", "missing.dll")).Says("'missing.dll' does not exist").ExitCode);
    }
}
