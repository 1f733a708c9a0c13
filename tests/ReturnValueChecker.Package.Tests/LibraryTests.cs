using System.IO.Compression;
using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Package.Tests;

/// <summary>A library's marks travel to its consumers.</summary>
public sealed class LibraryTests : RepositoryTest
{
    [Fact]
    public async Task A_package_carries_its_stamp_and_its_stripped_marks_and_gains_no_dependency()
    {
        Repository.Project("Acme.Marked", "<ReturnValueChecker>full</ReturnValueChecker>", """
            <PackageReference Include="JetBrains.Annotations" Version="2025.2.4" PrivateAssets="all" />
            <ReturnValueAttribute Include="ChainableAttribute" MapsTo="ignorable" />
            """);
        Repository.Write("Acme.Marked/Cart.cs", """
            class ChainableAttribute : System.Attribute;
            public class Cart { public int Total() => 0; [Chainable] public Cart Put() => this; }
            [ReturnValueChecker.UnspecifiedReturnValues]
            public static class Legacy
            {
                extension(Cart cart) { [JetBrains.Annotations.MustUseReturnValue("Weigh it")] public int Weight() => 0; public int Old() => 0; }
            }
            """);
        Repository.Project("App", "<OutputType>Exe</OutputType>", """<PackageReference Include="Acme.Marked" Version="1.0.0" />""");
        Repository.Write("App/Program.cs", "var cart = new Cart();\ncart.Total();\ncart.Weight();\nLegacy.Weight(cart);\ncart.Put(); cart.Old();");

        (await Repository.Dotnet("pack", "Acme.Marked", "-o", "feed")).Reports();
        (await Repository.Build("App")).Reports("Program.cs(2): warning RVC0001", "Program.cs(3): warning RVC0001", "Program.cs(4): warning RVC0001").Says("Weigh it.");

        using var package = ZipFile.OpenRead(Repository.PathOf("feed/Acme.Marked.1.0.0.nupkg"));
        using var manifest = new StreamReader(package.GetEntry("Acme.Marked.nuspec").Open());
        Assert.DoesNotContain("<dependency ", await manifest.ReadToEndAsync(), StringComparison.Ordinal);
        Assert.Equal(["Acme.Marked.dll", "App.dll"], Directory.GetFiles(Repository.PathOf("App/bin/Debug/net10.0"), "*.dll").Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task A_friend_library_from_Roslyn_4_8_is_read_by_the_current_compiler()
    {
        var library = new Analyzers.Tests.Support.Build(
            """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            class Lib { internal static int Count() => 0; [IgnorableReturnValue] internal static int Log() => 0; }
            [UnspecifiedReturnValues] class Legacy { [System.Diagnostics.Contracts.Pure] internal static int Size<T>(nint[] sizes, (T, string) pair) => 0; }
            """,
            Analyzers.Tests.Support.Setup.Facts(Mode.Full),
            "Lib");
        Assert.True(library.Compilation.Emit(Repository.PathOf("Lib.dll")).Success);
        Repository.Project("App", items: """<Reference Include="../Lib.dll" /><ReturnValueRequireApproved Include="Lib" />""");
        Repository.Write("App/Code.cs", Sources.OneDrop);
        Repository.Write("App/Calls.cs", "class Calls { void Run() { Lib.Log();\nLib.Count();\nLegacy.Size(null, (1, \"\")); } }");

        (await Repository.Build("App")).Reports(Sources.Warning, "Calls.cs(2): warning RVC0001", "Calls.cs(3): warning RVC0001");
    }

    [Fact]
    public async Task Leaving_full_mode_takes_the_stamp_away()
    {
        Repository.Project("Lib", "<ReturnValueChecker>full</ReturnValueChecker>");
        Repository.Write("Lib/Lib.cs", "public class Lib { public static int Count() => 0; }");
        Repository.Project("App", items: """<ProjectReference Include="../Lib/Lib.csproj" /><ReturnValueRequireApproved Include="Lib" />""");
        Repository.Write("App/Code.cs", "class Code { void Run() => Lib.Count(); }");

        (await Repository.Build("App")).Reports("Code.cs(1): warning RVC0001");
        Repository.Edit("Lib/Lib.csproj", ">full<", ">check<");
        (await Repository.Build("App")).Reports("App.csproj: warning RVC1005").Says("The project 'Lib' 1.0.0 is neither approved nor modelled");
    }

    [Fact]
    public async Task A_package_can_ship_a_model()
    {
        Repository.Project("Acme.ShippedPlain", items: """<None Include="buildTransitive/*" Pack="true" PackagePath="buildTransitive" />""");
        Repository.Write("Acme.ShippedPlain/Client.cs", "public class Client { public int Send() => 0; }");
        Repository.Write("Acme.ShippedPlain/buildTransitive/model.json", """{ "version": 1, "mustUse": ["T:Client", "T:OnlyOnAnotherFramework"] }""");
        Repository.Write(
            "Acme.ShippedPlain/buildTransitive/Acme.ShippedPlain.props",
            """<Project><ItemGroup><ReturnValueModel Include="$(MSBuildThisFileDirectory)model.json" /></ItemGroup></Project>""");
        Repository.Project("App", items: """<PackageReference Include="Acme.ShippedPlain" Version="1.0.0" /><ReturnValueRequireApproved Include="Acme" />""");
        Repository.Write("App/Code.cs", "class Code { void Run(Client client) => client.Send(); }");

        (await Repository.Dotnet("pack", "Acme.ShippedPlain", "-o", "feed")).Reports();
        (await Repository.Build("App")).Reports("Code.cs(1): warning RVC0001");
    }
}
