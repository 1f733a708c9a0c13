using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Tests.Annotating;

public class DoubtTests
{
    private const string Doubtful = """
        interface IFilter { @string Apply(string text); }
        class NoFilter : IFilter { public string Apply(string text) => text; void Use() { Apply(""); } }
        interface IBuilder : IDisposable { «»IBuilder Add(); }
        interface ICounter { void Step(); }
        sealed class Latch : IBuilder
        {
            public IDisposable Hold() => this;
            public IBuilder Add() => this;
            public void Dispose() { }
            static string Filtered(IFilter filter, string text) => filter.Apply(text);
            static bool Logged(bool succeeded) => succeeded;
            static T Stepped<T>(T counter) where T : ICounter { counter.Step(); return counter; }
            static T Traced<T>(T value) => value;
            «»static T Kept<T>(T value) => value;
            void Use(string name) { Traced(name.Contains('a')); Kept(name); }
        }
        """;

    [Fact]
    public async Task A_method_whose_input_may_matter_to_its_caller_is_only_a_candidate() => Assert.Equal(
        [
            ("IFilter.Apply", Doubts.Contract),
            ("Latch.Traced", Doubts.Status),
            ("Latch.Hold", Doubts.Release),
            ("Latch.Filtered", "It returns through another candidate"),
            ("Latch.Logged", Doubts.Status),
            ("Latch.Stepped", Doubts.Copy),
        ],
        (await Code.Of(Doubtful.Replace("@", "")).IsAnnotated()).Candidates.Select(method => (method.Name, method.Doubt)));

    [Fact]
    public Task It_is_marked_on_request() => Code.Of(Doubtful.Replace("@", "«»")).IsAnnotated(named: "IFilter.Apply");
}
