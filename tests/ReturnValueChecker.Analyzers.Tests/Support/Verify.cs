using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers.Tests.Support;

/// <summary>Asserts that the diagnostics of some code are exactly those that its <c>{|RVC0001:markup|}</c> shows.</summary>
internal static class Verify
{
    public static Task Full(string code, string? model = null) => With(Setup.Facts(Mode.Full, model), code);

    public static Task Check(string code, string? model = null) => With(Setup.Facts(Mode.Check, model), code);

    public static Task With(Facts facts, string code)
    {
        var test = new CSharpAnalyzerTest<ReturnValueAnalyzer, DefaultVerifier> { TestCode = code };
        Configure(test, facts);
        return test.RunAsync();
    }

    public static void Configure(AnalyzerTest<DefaultVerifier> test, Facts facts)
    {
        test.ReferenceAssemblies = new("net10.0");
        test.TestState.AdditionalReferences.AddRange(Setup.Framework);
        test.TestState.Sources.Add(("/Usings.g.cs", Setup.Usings));
        test.TestState.Sources.Add(("/Attributes.g.cs", Setup.Attributes(facts.Mode)));
        test.TestState.AdditionalFiles.Add((Setup.FactsPath, FactsFormat.Write(facts)));
    }
}
