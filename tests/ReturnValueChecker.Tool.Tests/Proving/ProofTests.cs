using Microsoft.CodeAnalysis;
using ReturnValueChecker.Tool.Proving;
using ReturnValueChecker.Tool.Proving.Il;
using ReturnValueChecker.Tool.Proving.Source;

namespace ReturnValueChecker.Tool.Tests.Proving;

/// <summary>The samples get the same judgements from their source and from their IL.</summary>
public class ProofTests
{
    [Fact]
    public void Source_is_proved_exactly_where_it_only_makes_a_value() => AssertJudged(Sources.Compile("Acme", Sources.Samples).ToMetadataReference());

    [Theory]
    [InlineData(OptimizationLevel.Debug)]
    [InlineData(OptimizationLevel.Release)]
    public void IL_is_proved_exactly_where_it_only_makes_a_value(OptimizationLevel level)
    {
        using var folder = new Folder();
        var library = Sources.Compile("Acme", Sources.Samples);
        var image = Sources.Emit(library.WithOptions(library.Options.WithOptimizationLevel(level)));
        AssertJudged(MetadataReference.CreateFromFile(folder.Write("Acme.dll", image)));
    }

    private static void AssertJudged(MetadataReference library)
    {
        var files = new AssemblyFiles();
        var app = Sources.Compile("App", [], library);
        var assemblies = app.References.OfType<PortableExecutableReference>().Select(file => file.FilePath);
        var types = new SourceTypes(new Dictionary<string, Compilation>(), new(files, assemblies));
        var samples = Sources.Methods(app, library)
            .Where(method => method.Name.StartsWith("Pure", StringComparison.Ordinal) || method.Name.StartsWith("Not", StringComparison.Ordinal))
            .Select(method => (method.Name, Proof: Prover.ProveAlways(() => types.Callee(method))))
            .ToList();
        var wrong = samples.Where(sample => sample.Proof.Holds != sample.Name.StartsWith("Pure", StringComparison.Ordinal));

        Assert.True(samples.Count > 100);
        Assert.True(!wrong.Any(), string.Join('\n', wrong.Select(sample => $"{sample.Name}: {sample.Proof.Obstacle ?? "proved"}")));
        Assert.DoesNotContain(samples, sample => sample.Proof.Obstacle?.Contains(Prover.Nonsense, StringComparison.Ordinal) ?? false);
        Assert.Empty(files.Notes);
    }
}
