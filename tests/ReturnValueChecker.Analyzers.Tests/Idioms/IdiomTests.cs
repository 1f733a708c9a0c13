namespace ReturnValueChecker.Analyzers.Tests.Idioms;

public class IdiomTests
{
    private const string Model = """
        {
          "version": 1,
          "expectsException": ["M:Assert.Throws", "M:Should.Throw", "T:ExpectedExceptionAttribute"],
          "recordsCalls": ["M:Fakes.Received", "M:Fakes.InOrder", "M:Fakes.Do"]
        }
        """;

    private const string Library = """
        class ExpectedExceptionAttribute : Attribute { }
        static class Assert { public static void Throws(Action act) { } public static void Throws(Func<Task> act) { } public static void Fail() { } }
        class Should { public void Throw() { } }
        static class Fakes
        {
            public static Should Should(this Action act) => null;
            public static T Received<T>(this T fake) => fake;
            public static void InOrder(Action calls) { }
            public static int Do() => 0;
        }
        class Store { public Store Inner { get; } public int Load(int id = 0) => id; public Task FlushAsync() => null; public void Each(Action act) { } }

        """;

    [Theory]
    [InlineData("Assert.Throws(() => { {|RVC0001:store.Load()|}; store.Load(); });")]
    [InlineData("Assert.Throws(() => { using (Stream.Null) { if (store != null) new Store(); else store.FlushAsync(); } });")]
    [InlineData("Assert.Throws(async () => { await Task.Yield(); store.Load(); });")]
    [InlineData("Assert.Throws(() => { Action later = () => {|RVC0001:store.Load()|}; });")]
    [InlineData("Action act = () => store.Load(); act.Should().Throw();")]
    [InlineData("Action act = store is null ? () => new Store() : () => store.Load(); Assert.Throws(act);")]
    [InlineData("var act = new Action(() => store.Load()); Assert.Throws(act);")]
    [InlineData("Action act; act = () => store.Load(); Assert.Throws(() => act());")]
    [InlineData("Action act = () => {|RVC0001:store.Load()|}; act(); Assert.Throws(() => { });")]
    [InlineData("void Act() => store.Load(); Assert.Throws(Act);")]
    [InlineData("store.Received().Load(); store.Received().Inner.FlushAsync(); store.Load(Fakes.Do()); {|RVC0001:store.Received()|};")]
    [InlineData("Fakes.InOrder(() => { store.Load(1); store.Load(2); });")]
    [InlineData("try { store.Load(); Assert.Fail(); } catch (IOException) { }")]
    [InlineData("Fakes.InOrder(() => Array.ForEach(new[] { 1, 2 }, id => store.Load(id))); store.Received().Each(() => store.Load());")]
    [InlineData("var valid = false; try { new Uri(\"\"); valid = true; } catch { }")]
    [InlineData("try { {|RVC0001:\"\".Trim()|}; } catch { } try { {|RVC0003:new IOException(\"\")|}; } catch { }")]
    [InlineData("try { {|RVC0001:Guid.Parse(\"\")|}; Console.Beep(); } catch { } try { {|RVC0001:Guid.Parse(\"\")|}; } finally { }")]
    public Task In_a_test(string statements) => Verify.Full(Library + $"class Tests {{ void Run(Store store) {{ {statements} }} }}", Model);

    [Theory]
    [InlineData("gate.Wait(Timeout.Infinite); gate.Wait(Timeout.InfiniteTimeSpan); {|RVC0001:gate.Wait(0)|};")]
    [InlineData("token.WaitHandle.WaitOne(100); {|RVC0001:gate.AvailableWaitHandle.WaitOne(100)|};")]
    [InlineData("Walk().ToList(); {|RVC0001:Walk().OrderBy(n => n).ToList()|}; {|RVC0001:Walk().Select(n => new { N = n }).ToArray()|};")]
    [InlineData("Decide().ToList(); {|RVC0001:\"\".Split().ToList()|};")]
    [InlineData("Walk().Select(n => { Console.Write(n); return n; }).ToList();")]
    public Task With_the_base_class_library(string statements) =>
        Verify.Full($"class Code {{ IEnumerable<int> Walk() => null; List<int> Decide() => null; void Run(SemaphoreSlim gate, CancellationToken token) {{ {statements} }} }}");

    [Fact]
    public Task In_a_field_or_under_an_attribute() => Verify.Full(
        Library + """
        class Tests
        {
            Action act, other;
            void When(Store store) { act = () => store.Load(); other = () => {|RVC0001:store.Load()|}; }
            void Then() => this.act.Should().Throw();
            [ExpectedException] void Old(Store store) { {|RVC0001:store.Load()|}; store.Load(); }
        }
        """,
        Model);
}
