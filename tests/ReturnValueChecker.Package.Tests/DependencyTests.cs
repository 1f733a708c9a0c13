namespace ReturnValueChecker.Package.Tests;

public sealed class DependencyTests : RepositoryTest
{
    [Fact]
    public async Task Problems_are_reported_again_when_nothing_compiles_and_obey_the_gate()
    {
        Repository.Project("Acme.BillingPlain");
        Repository.Write("Acme.BillingPlain/Invoice.cs", "namespace Acme; public class Invoice { public int Total() => 0; }");
        Repository.Project("FuturePlain");
        Repository.Write("FuturePlain/Future.cs", """
            [assembly: ReturnValueChecker.ReturnValueContract(99), ReturnValueChecker.MustUseReturnValues]
            namespace ReturnValueChecker { class ReturnValueContractAttribute(int format) : System.Attribute { public int Format => format; } class MustUseReturnValuesAttribute : System.Attribute; }
            public class Future { public int Next() => 0; }
            """);
        Repository.Project("App", items: """
            <PackageReference Include="Acme.BillingPlain" Version="2.1.0" />
            <ProjectReference Include="../FuturePlain/FuturePlain.csproj" />
            <ReturnValueRequireApproved Include="acme" />
            <ReturnValueModel Include="billing.json" />
            """);
        Repository.Write("App/billing.json", """{ "version": 1, "package": "Acme.BillingPlain", "packageVersions": "[1.0,2.0)", "mustUse": ["N:Acme"] }""");
        Repository.Write("App/Code.cs", "class Code { void Run(Acme.Invoice invoice, Future future) { invoice.Total(); future.Next(); } }");
        string[] warnings = ["App.csproj: warning RVC1004", "App.csproj: warning RVC1005", "billing.json: warning RVC1006"];
        (await Repository.Dotnet("pack", "Acme.BillingPlain", "-o", "feed", "-p:Version=2.1.0")).Reports();

        (await Repository.Build("App")).Reports(warnings).Says("package 'Acme.BillingPlain' 2.1.0").Says("project 'FuturePlain' 1.0.0 carries contract format 99");
        (await Repository.Build("App")).Reports(warnings);
        (await Repository.Build("App", Sources.Gate, "-p:NoWarn=RVC1004", "-p:WarningsNotAsErrors=RVC1006")).Reports("App.csproj: error RVC1005", "billing.json: warning RVC1006");

        Repository.Edit("App/billing.json", "2.0)", "3.0)");
        (await Repository.Build("App")).Reports("App.csproj: warning RVC1004", "Code.cs(1): warning RVC0001");
    }

    [Fact]
    public async Task Faulty_models_and_mappings_are_all_named_unless_the_checker_is_disabled()
    {
        Repository.Project("App", items: """
            <ReturnValueModel Include="missing.json;models\broken.json" />
            <ReturnValueAttribute Include="Acme.Chainable" MapsTo="Sometimes" />
            """);
        Repository.Write("App/models/broken.json", "{\n\"version\": 1,\n\"mustuse\": [oops");

        (await Repository.Build("App")).Reports("App.csproj: error RVC1002", "broken.json(3): error RVC1002", "missing.json: error RVC1002").Says("'Sometimes'");
        (await Repository.Build("App", "-p:ReturnValueChecker=disable")).Reports();
    }

    [Fact]
    public async Task A_model_can_be_for_a_package_that_has_no_assembly_of_its_own()
    {
        Repository.Project("App", items: """<PackageReference Include="xunit" Version="2.9.3" /><ReturnValueModel Include="*.json" />""");
        Repository.Write("App/present.json", """{ "version": 1, "package": "xunit", "packageVersions": "[2.0,3.0)", "mustUse": ["M:Xunit.Assert.Single"] }""");
        Repository.Write("App/absent.json", """{ "version": 1, "package": "Absent", "mustUse": ["T:Absent.Client"] }""");
        Repository.Write("App/Code.cs", "class Code { void Run(int[] rows) => Xunit.Assert.Single(rows); }");

        (await Repository.Build("App")).Reports("Code.cs(1): warning RVC0001");
    }
}
