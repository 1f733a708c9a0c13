using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Tool.Drafting;
using ReturnValueChecker.Tool.Proving;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Tests.Proving;

public sealed class AssemblyTests : IDisposable
{
    private const string Library = "public static class Sums { public static int Next(int n) => n + 1; }";

    private readonly Folder folder = new();
    private readonly AssemblyFiles files = new();

    [Fact]
    public void The_implementation_is_read_and_never_a_reference_assembly()
    {
        var implementation = folder.Write("lib/net10.0/Acme.dll", Sources.Emit(Sources.Compile("Acme", [Library])));

        Assert.Empty(Drops.Proved(App(), files));
        Assert.Equal(["Sums.Next(1)"], Drops.Proved(App(), files, implementation));
        Assert.Empty(files.Notes);
    }

    [Fact]
    public void An_old_package_does_not_stand_in_for_the_framework()
    {
        var old = folder.Write("lib/netstandard1.5/System.Runtime.dll", Sources.Emit(Sources.Compile("Old", [])));
        var app = Sources.Compile("App", ["class App { int Least(int n) => Math.Min(n, 1); void Run() { Least(1); } }"]);

        Assert.Equal(["Least(1)"], Drops.Proved(app, files, old));
    }

    [Fact]
    public void A_package_whose_code_depends_on_the_platform_is_not_read()
    {
        var image = Sources.Emit(Sources.Compile("Acme", [Library]));
        folder.Write("runtimes/win/lib/net10.0/Acme.dll", image);

        Assert.Empty(Drops.Proved(App(), files, folder.Write("lib/net10.0/Acme.dll", image)));
    }

    [Theory]
    [InlineData("", 600, "it is damaged")]
    [InlineData("[assembly: ConfusedBy] class ConfusedByAttribute : Attribute;", int.MaxValue, "it is obfuscated")]
    public void An_assembly_that_cannot_be_trusted_is_skipped_with_a_note(string more, int length, string reason)
    {
        var implementation = folder.Write("Acme.dll", [.. Sources.Emit(Sources.Compile("Acme", [Library, more])).Take(length)]);

        Assert.Empty(Drops.Proved(App(), files, implementation));
        Assert.Contains(reason, Assert.Single(files.Notes, note => note.Key == implementation).Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Damage_anywhere_ends_a_proof_and_not_the_tool()
    {
        var image = Sources.Emit(Sources.Compile("Acme", [Sources.Samples[0]]));
        var random = new Random(1);
        var proved = 0;
        for (var i = 0; i < 100; i++)
        {
            var damaged = (byte[])image.Clone();
            for (var count = 0; count < 5; count++)
            {
                damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
            }

            var path = folder.Write($"{i}/Acme.dll", damaged);
            var types = new IlTypes(files, [path]);
            proved += Surface(path).Count(method => Prover.ProveAlways(() => files.Read(method.Module, () => types.Callee(method))).Holds);
        }

        Assert.NotEqual(0, proved);
        Assert.NotEmpty(files.Notes);
    }

    public void Dispose() => folder.Dispose();

    private List<Mono.Cecil.MethodDefinition> Surface(string path)
    {
        List<Mono.Cecil.MethodDefinition> methods = [];
        _ = Record.Exception(() => methods.AddRange(files.Implementation(path).Surface()));
        return methods;
    }

    private CSharpCompilation App()
    {
        var reference = folder.Write("ref/net10.0/Acme.dll", Sources.Emit(Sources.Compile("Acme", [Library]), isReferenceAssembly: true));
        return Sources.Compile("App", ["class App { void Run() { Sums.Next(1); } }"], MetadataReference.CreateFromFile(reference));
    }
}
