namespace ReturnValueChecker.Analyzers.Tests;

public class DropTests
{
    private const string Store = """
        class Store
        {
            public string Note { get; set; }
            public int Count() => 0;
            public Store Next() => this;
            public T Fetch<T>() => default;
            public Task<int> CountAsync() => null;
            public ValueTask<int> PeekAsync() => default;
            public Task FlushAsync() => null;
            public Task<Task> NestedAsync() => null;
            [IgnorableReturnValue] public Task<int> SaveAsync() => null;
            [IgnorableReturnValue] public Task PrefetchAsync() => null;
            [IgnorableReturnValue] public T Take<T>() => default;
        }

        """;

    [Theory]
    [InlineData("{|RVC0001:store.Next().Count()|};")]
    [InlineData("{|RVC0001:store?.Next()?.Count()|};")]
    [InlineData("for ({|RVC0001:store.Count()|}; ; {|RVC0001:store.Count()|}) { }")]
    [InlineData("Action act = () => {|RVC0001:store.Count()|};")]
    [InlineData("Func<Task> act = async () => {|RVC0001:await store.CountAsync()|};")]
    [InlineData("void Local() => {|RVC0001:store.Count()|};")]
    [InlineData("try { {|RVC0001:store.Count()|}; } catch { }")]
    [InlineData("{|RVC0001:await store.CountAsync().WaitAsync(TimeSpan.Zero).ConfigureAwait(false)|};")]
    [InlineData("{|RVC0001:await store?.PeekAsync().AsTask()|};")]
    [InlineData("{|RVC0001:store.CountAsync()?.ConfigureAwait(false).GetAwaiter().GetResult()|};")]
    [InlineData("{|RVC0002:await store.NestedAsync()|};")]
    [InlineData("{|RVC0002:store?.FlushAsync()|};")]
    [InlineData("{|RVC0003:new Store { Note = \"\" }|};")]
    [InlineData("{|RVC0003:new T()|};")]
    [InlineData("_ = store.Count(); var kept = store.Count(); kept++; store.Note = null;")]
    [InlineData("Func<int> returns = () => store.Count();")]
    [InlineData("System.Linq.Expressions.Expression<Action> quoted = () => store.Count();")]
    [InlineData("await store.FlushAsync(); await store.SaveAsync(); await await store.NestedAsync();")]
    [InlineData("var task = store.CountAsync(); await task; await task.ConfigureAwait(false); task.GetAwaiter().GetResult();")]
    [InlineData("store.Fetch<ValueTuple>(); store.Fetch<dynamic>(); await store.Fetch<Task<ValueTuple>>();")]
    public Task In_an_async_method(string statements) =>
        Verify.Full(Store + $"class Uses {{ async Task Run<T>(Store store) where T : new() {{ {statements} }} }}");

    [Theory]
    [InlineData("{|RVC0002:store.FlushAsync()|};")]
    [InlineData("{|RVC0002:store.SaveAsync()|};")]
    [InlineData("{|RVC0002:store.FlushAsync().ConfigureAwait(false)|};")]
    [InlineData("var task = store.FlushAsync(); {|RVC0002:task.ConfigureAwait(false)|};")]
    [InlineData("Func<Task> start = null; {|RVC0002:start()|};")]
    [InlineData("store.PrefetchAsync(); store.PrefetchAsync().ConfigureAwait(false); store.Take<Task<int>>();")]
    [InlineData("Func<int> compute = null; compute();")]
    public Task In_a_synchronous_method(string statements) => Verify.Full(Store + $"class Uses {{ void Run(Store store) {{ {statements} }} }}");

    [Fact]
    public Task In_every_kind_of_body() => Verify.Full(Store + """
        class Uses
        {
            static Store store;
            Action field = () => {|RVC0001:store.Count()|};
            Uses() => {|RVC0001:store.Count()|};
            ~Uses() => {|RVC0001:store.Count()|};
            int Property { get => store.Count(); set => {|RVC0001:store.Count()|}; }
            event Action Changed { add => {|RVC0001:store.Count()|}; remove { } }
            async Task Later() => {|RVC0001:await store.CountAsync()|};
        }
        """);

    [Fact]
    public async Task Messages_name_the_real_callee_and_the_remedy() => Assert.Equal(
        [
            "The result of 'Store.CountAsync' is dropped. Results must be used in full mode. Use it, discard it with '_ =', or mark the method [IgnorableReturnValue].",
            "The task from 'Store.FlushAsync' is dropped, so nothing waits for it or sees its exceptions. Await or return it, or discard it with '_ =' to fire and forget.",
            "A new 'IOException' is created and dropped. The exception is never thrown. Add 'throw'.",
        ],
        await new Build(
            Store + "class Uses { void Run(Store s) { s.CountAsync().GetAwaiter().GetResult(); s.FlushAsync().ConfigureAwait(false); new IOException(); } }",
            Setup.Facts(Mode.Full)).Messages());

    [Fact]
    public Task Disabled_reports_nothing() => Verify.With(Setup.Facts(Mode.Disable), "class Uses { void Run() { \"\".Trim(); new object(); } }");
}
