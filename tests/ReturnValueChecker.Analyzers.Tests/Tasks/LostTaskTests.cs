namespace ReturnValueChecker.Analyzers.Tests.Tasks;

public class LostTaskTests
{
    private const string Desk = """

        [MustUseWhenReturned] class Receipt { }
        interface IDesk
        {
            Task SendAsync(int id = 0);
            Task<int> CountAsync();
            Task<Receipt> BookAsync(int id = 0);
            Receipt Book();
            Task[] StartAll();
            [IgnorableReturnValue] Task<Receipt> RepeatAsync(int id = 0);
            [IgnorableReturnValue] Task PrefetchAsync();
        }
        """;

    [Fact]
    public Task Inside_another_task() => Marked.Check("""
        class Code(IDesk desk)
        {
            Task loop;
            Task<Task> Start() => Task.Factory.StartNew(async () => await desk.SendAsync());
            Task Returned() => Start(); //! RVC0002
            Task First() => Task.WhenAny(desk.SendAsync(), Task.Delay(1));

            async Task Lost(List<Task> all)
            {
                await Task.Factory.StartNew(async () => await desk.RepeatAsync()); //! RVC0002
                await desk.SendAsync().ContinueWith(_ => desk.SendAsync()); //! RVC0002
                Start().Wait(); //! RVC0002
                Start().GetAwaiter().GetResult(); //! RVC0002
                Task.WaitAll(Start(), Task.Delay(1)); //! RVC0002
                await Task.WhenAll(Start(), Start()); //! RVC0002 RVC0002
                all.Add(Start()); //! RVC0002
                loop = Start(); //! RVC0002
                var inner = await Start(); //! RVC0002
                var outer = Start();
                await outer; //! RVC0002
            }

            async Task Kept()
            {
                await await Start();
                await Start().Unwrap();
                Start().Result.Wait();
                var outer = Start();
                outer.Wait();
                await outer.Result;
                Task.WhenAny(desk.SendAsync()).Wait();
                var first = await Task.WhenAny(desk.SendAsync());
                _ = Start();
            }

            void Background() => Task.Factory.StartNew(async () => await desk.SendAsync());
            void Watched() => Task.Run(() => { }).LogFailure();
            void Unwatched() => desk.SendAsync().LogFailure(); //! RVC0002
        }

        static class Extensions { public static Task LogFailure(this Task task) => task; }
        """ + Desk);

    [Fact]
    public Task In_a_collection_a_local_or_from_a_pointer() => Marked.Check("""
        class Code(IDesk desk, List<int> ids, List<Task> kept)
        {
            unsafe void Pointer(delegate*<Task> start, delegate*<int> count) { start(); count(); } //! RVC0002

            void Collections()
            {
                ids.Select(async id => await desk.SendAsync(id)).ToList(); //! RVC0002
                ids.ConvertAll(desk.SendAsync); //! RVC0002
                desk.StartAll(); //! RVC0002
                ids.Select(desk.SendAsync); //! RVC0001
                var started = ids.Select(desk.SendAsync).ToArray(); //! RVC0002
                var pair = new[] { desk.SendAsync(), desk.SendAsync() }; //! RVC0002 RVC0002
                var listed = new List<Task> { desk.SendAsync() }; //! RVC0002
                var added = new List<Task>();
                added.Add(desk.SendAsync()); //! RVC0002
                var alias = kept;
                alias.Add(desk.SendAsync());
                var waited = new List<Task>();
                waited.Add(desk.SendAsync());
                Task.WaitAll([.. waited]);
                ids.Select(id => Task.Run(() => id)).ToList();
            }

            async Task Locals(bool again)
            {
                var forgotten = desk.SendAsync(); //! RVC0002
                Task counted = desk.CountAsync(); //! RVC0002
                var configured = desk?.SendAsync().ConfigureAwait(false); //! RVC0002
                Task late;
                late = again ? desk.SendAsync() : null; //! RVC0002
                var _1 = desk.SendAsync();
                var unusedTask = desk.SendAsync();
                var ignored = desk.SendAsync();
                var background = Task.Run(() => 1);
                var prefetching = desk.PrefetchAsync();
                var count = await desk.CountAsync();
                var captured = desk.SendAsync();
                Func<Task> later = () => captured;
                var debugged = desk.SendAsync();
        #if NEVER
                await debugged;
        #endif
                Task previous = null;
                foreach (var id in ids)
                {
                    await (previous ?? Task.CompletedTask);
                    previous = desk.SendAsync(id);
                }
            }
        }
        """ + Desk);

    [Fact]
    public Task A_value_of_a_must_use_type() => Marked.Check(
        """
        static class Assert { public static Task ThrowsAsync(Func<Task> act) => null; }
        class Code(IDesk desk, List<int> ids)
        {
            Task Returned() => desk.BookAsync(); //! RVC0001
            Task Gathered() => Task.WhenAll(desk.BookAsync(), desk.SendAsync()); //! RVC0001
            Task Counted() => desk.CountAsync();
            Task Repeated() => desk.RepeatAsync();

            async Task Lost(bool again)
            {
                desk.BookAsync().Wait(); //! RVC0001
                Task.WaitAll(desk.BookAsync()); //! RVC0001
                await Task.WhenAll(desk.BookAsync(1), desk.BookAsync(2)).ConfigureAwait(false); //! RVC0001 RVC0001
                await Task.WhenAll(ids.Select(desk.BookAsync)); //! RVC0001
                await (again ? desk.BookAsync() : desk.RepeatAsync()); //! RVC0001
                await (desk?.BookAsync() ?? Task.CompletedTask); //! RVC0001
                await desk.BookAsync().ConfigureAwait(false); //! RVC0001
                Func<Task> act = () => desk.BookAsync(); //! RVC0001
                var awaited = await desk.BookAsync().ConfigureAwait(false); //! RVC0001
                var blocked = desk.BookAsync().Result; //! RVC0001
                var direct = desk.Book(); //! RVC0001
                var booking = desk.BookAsync();
                await Task.WhenAll(booking, desk.SendAsync()); //! RVC0001
            }

            async Task<object> Kept()
            {
                var unused = await desk.BookAsync();
                var repeated = await desk.RepeatAsync();
                await Task.WhenAll(ids.Select(id => desk.RepeatAsync(id)));
                var (first, second) = (desk.BookAsync(), desk.BookAsync());
                await Task.WhenAll(first, second);
                var third = desk.BookAsync();
                await Task.WhenAll(third, first);
                var all = ids.Select(desk.BookAsync).ToList();
                await Task.WhenAll(all.ToArray());
                var loading = desk.BookAsync();
                await loading;
                await Task.WhenAny(desk.BookAsync(), Task.Delay(1));
                await Assert.ThrowsAsync(() => desk.BookAsync());
                var receipts = await Task.WhenAll(desk.BookAsync(), desk.BookAsync());
                return (await third, all[0], receipts);
            }
        }
        """ + Desk,
        """{ "version": 1, "expectsException": ["M:Assert.ThrowsAsync"] }""");

    [Fact]
    public Task Only_what_the_language_can_await_is_a_task() => Marked.Check("""
        using System.Runtime.CompilerServices;
        class Awaiter : INotifyCompletion { public bool IsCompleted => true; public void OnCompleted(Action next) { } public void GetResult() { } }
        class Real { public Awaiter GetAwaiter() => null; }
        class Hidden { Awaiter GetAwaiter() => null; }
        class Unfinished { public Unfinished GetAwaiter() => null; public int GetResult() => 0; }
        class Code(Func<Real> real, Func<Hidden> hidden, Func<Unfinished> unfinished)
        {
            void Awaitable() => real(); //! RVC0002
            void Others() { hidden(); unfinished(); }
        }
        """);

    [Fact]
    public async Task Messages_fit_the_way_of_losing() => Assert.Equal(
        [
            "'TaskFactory.StartNew' gives a task within a task, and the inner task is dropped, so nothing waits for it or sees its exceptions. Add '.Unwrap()', or use 'Task.Run'.",
            "The task from 'start' is dropped, so nothing waits for it or sees its exceptions. Await or return it, or discard it with '_ =' to fire and forget.",
            "The task from 'IDesk.SendAsync' goes into 'sent', which is never read, so nothing waits for it or sees its exceptions. Await it, or discard it with '_ =' to fire and forget.",
            "The result of 'IDesk.BookAsync' is dropped. It is lost in 'Task.Wait'. Every 'Receipt' must be used, whoever returns it. Use it, or discard it with '_ ='.",
        ],
        await new Build(
            "class Code { async Task Run(IDesk desk, Func<Task> start) { await Task.Factory.StartNew(start); start?.Invoke(); var sent = desk.SendAsync(); desk.BookAsync().Wait(); } }" + Desk,
            Setup.Facts(Mode.Check)).Messages());
}
