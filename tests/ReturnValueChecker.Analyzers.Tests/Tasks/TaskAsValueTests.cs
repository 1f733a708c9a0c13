namespace ReturnValueChecker.Analyzers.Tests.Tasks;

public class TaskAsValueTests
{
    private const string Desk = Web.Types + """
        class ApiResponse { public object Data { get; set; } }
        record Owner(int Id);
        interface IDesk
        {
            Task<Owner> OwnerAsync();
            Task<string> TitleAsync();
            ValueTask<string> PeekAsync();
            Task<IDisposable> LockAsync();
            Task SendAsync();
        #nullable enable
            Task<string>? Pending();
        #nullable restore
        }

        static class Assert
        {
            public static void NotNull(object value) { }
            public static void Same(object left, object right) { }
            public static void Equal<T>(T left, T right) { }
            public static void IsType<T>(object value) { }
        }
        """;

    [Fact]
    public Task A_task_in_place_of_its_result_is_reported() => Marked.Check("""
        using System.Text;
        using System.Text.Json;
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Mvc;
        class Code(IDesk desk, Func<Task<string>> load) : ControllerBase
        {
            void Log(string template, params object[] values) { }
            void Log<T>(T value) { }

            void InText(StringBuilder text, string title)
            {
                title = $"{desk.TitleAsync()}"; //! RVC0007
                title = $"{(desk.PeekAsync()),5}"; //! RVC0007
                title = "a" + desk?.TitleAsync(); //! RVC0007
                title += desk.TitleAsync().ConfigureAwait(false); //! RVC0007
                title = load().ToString(); //! RVC0007
                title = string.Format("{0} {1}", desk.TitleAsync(), desk.PeekAsync()); //! RVC0007 RVC0007
                text.Append($"{desk.TitleAsync()}"); //! RVC0007
                text.Insert(0, desk.TitleAsync()); //! RVC0007
            }

            Task<string> TestedForNull(bool found)
            {
                found = desk.TitleAsync() == null; //! RVC0007
                found = null != desk.TitleAsync(); //! RVC0007
                found = desk.PeekAsync() != null; //! RVC0007
                found = desk.TitleAsync() is not null; //! RVC0007
                found = desk.TitleAsync() is { }; //! RVC0007
                var title = desk.TitleAsync();
                found = title is null; //! RVC0007
                return desk.TitleAsync() ?? throw new KeyNotFoundException(); //! RVC0007
            }

            object Handed(bool wide)
            {
                Log("{A}", 1, desk.TitleAsync()); //! RVC0007
                Log(desk.TitleAsync()); //! RVC0007
                _ = JsonSerializer.Serialize(desk.TitleAsync()); //! RVC0007
                _ = JsonSerializer.Serialize(new { Inner = new { Title = desk.TitleAsync() } }); //! RVC0007
                _ = TypedResults.Ok(desk.TitleAsync()); //! RVC0007
                _ = new ObjectResult(wide ? desk.TitleAsync() : null); //! RVC0007
                _ = Ok(desk.SendAsync()); //! RVC0007
                Assert.NotNull(desk.TitleAsync()); //! RVC0007
                Assert.Equal<object>("a", desk.TitleAsync()); //! RVC0007
                ViewData["Title"] = desk.TitleAsync(); //! RVC0007
                ViewBag.Title = desk.TitleAsync(); //! RVC0007
                var title = desk.TitleAsync();
                if (title == null) { } //! RVC0007
                return Ok(title); //! RVC0007
            }

            object Many(int[] ids)
            {
                _ = string.Join(", ", ids.Select(id => desk.TitleAsync())); //! RVC0007
                _ = JsonSerializer.Serialize(ids.Select(async id => await desk.TitleAsync()).ToList()); //! RVC0007
                _ = new ApiResponse { Data = desk.TitleAsync() }; //! RVC0007
                _ = desk.OwnerAsync().Id; //! RVC0007
                var titles = ids.Select(async id => await desk.TitleAsync());
                return Ok(titles); //! RVC0007
            }

            async Task<object> Returned() => desk.TitleAsync(); //! RVC0007
            async Task<object> Wrapped() => new { Title = desk.TitleAsync() }; //! RVC0007
            Func<Task<object>> lambda = async () => load(); //! RVC0007

            void Disposed(SemaphoreSlim gate)
            {
                using (desk.LockAsync()) { } //! RVC0007
                using (var held = desk.LockAsync()) { } //! RVC0007
                using var _ = desk.LockAsync(); //! RVC0007
                using (gate.WaitAsync()) { } //! RVC0007
            }
        }
        """ + Desk);

    [Fact]
    public Task A_task_that_is_meant_is_not() => Marked.Check("""
        class Code(IDesk desk, Func<Task<string>> load, Dictionary<string, Task<string>> cache)
        {
            Task<string> running;
            Task<string> Running() => running;
            void Log(string template, params object[] values) { }

            async Task AlsoAwaited()
            {
                var title = desk.TitleAsync();
                Log("{Task}", title);
                if (title != null) await title;
                var blocked = desk.TitleAsync();
                Assert.NotNull(blocked);
                Log(blocked.Result);
                using var run = Task.Run(() => 1);
                await run;
                using (await desk.LockAsync()) { }
                await (desk.TitleAsync() ?? throw new InvalidOperationException());
            }

            object Kept(Dictionary<string, object> state, List<object> all, System.Collections.Hashtable table)
            {
                state["title"] = desk.TitleAsync();
                all.Add(desk.TitleAsync());
                table.Add("title", desk.TitleAsync());
                GC.KeepAlive(desk.TitleAsync());
                ThreadPool.QueueUserWorkItem(_ => { }, desk.TitleAsync());
                _ = new WeakReference(desk.TitleAsync());
                _ = Task.FromResult(desk.TitleAsync());
                Log("{Task}", (object)desk.TitleAsync());
                var both = new { Title = desk.TitleAsync() };
                running = both.Title;
                return desk.TitleAsync();
            }

            void Compared(Task other, bool same)
            {
                same = desk.TitleAsync().Id == other.Id;
                same = desk.TitleAsync() == other;
                same = ReferenceEquals(desk.TitleAsync(), other);
                Assert.Same(desk.TitleAsync(), desk.TitleAsync());
                Assert.Equal(running, desk.TitleAsync());
                Assert.IsType<Task<string>>(desk.TitleAsync());
                Assert.NotNull(desk.SendAsync());
            }

            void MayBeNull(bool found)
            {
                found = desk?.TitleAsync() == null;
                found = desk.Pending() == null;
                found = desk.SendAsync() == null;
                found = Running() == null;
                found = load() == null;
                found = cache.GetValueOrDefault("a") == null;
                found = desk.TitleAsync() is { IsCompleted: true };
                Task<string> later = null;
                if (found) later = desk.TitleAsync();
                found = later != null;
            }

            System.Linq.Expressions.Expression<Func<IDesk, bool>> quoted = other => other.TitleAsync() == null;
        }
        """ + Desk);

    [Fact]
    public async Task The_message_says_what_took_the_task() => Assert.Equal(
        [
            "The task from 'IDesk.TitleAsync' is put into text in place of its result. Await it first.",
            "The task from 'load' is handed to 'Assert.NotNull' in place of its result. Await it first.",
            "The task from 'IDesk.LockAsync' is disposed by 'using' in place of what it yields. Await it first.",
        ],
        await new Build(
            """class Code { void Run(IDesk desk, Func<Task<int>> load) { _ = $"{desk.TitleAsync()}"; Assert.NotNull(load()); using (desk.LockAsync()) { } } }""" + Desk,
            Setup.Facts(Mode.Check)).Messages());
}
