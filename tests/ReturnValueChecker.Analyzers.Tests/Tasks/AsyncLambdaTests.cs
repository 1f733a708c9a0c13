namespace ReturnValueChecker.Analyzers.Tests.Tasks;

public class AsyncLambdaTests
{
    [Fact]
    public Task Only_a_lambda_whose_caller_would_wait_is_reported() => Marked.Check(
        """
        class Code(Action first)
        {
            event EventHandler Changed;
            event Action Closed;
            Action Kept { get; set; }
            static Task Send() => null;
            void InTransaction(Action work) { }
            void Either(Action work) { }
            void Either(Func<Task> work) { }
            void Later(Action work) { }
            void Listen(EventHandler handler) { }
            void OnChange(Action changed) { }
            IDisposable Watch(Action changed) => null;

            void Waited(List<int> ids)
            {
                ids.ForEach(async id => await Send()); //! RVC0008
                Parallel.ForEach(ids, async id => { await Send(); }); //! RVC0008
                Parallel.Invoke(async () => await Send(), () => { }); //! RVC0008
                InTransaction(async delegate { await Send(); }); //! RVC0008
                InTransaction(new Action(async () => await Send())); //! RVC0008
                new Task(async () => await Send()).Start(); //! RVC0008
                Action called = async () => await Send(); //! RVC0008
                called();
                Action passed = async () => await Send(); //! RVC0008
                InTransaction(passed);
            }

            void NotWaited(CancellationToken token, SynchronizationContext context, List<Action> all, Stream stream)
            {
                Changed += async (_, _) => await Send();
                Closed += async () => await Send();
                Kept = async () => await Send();
                Action handler = async () => await Send();
                Closed += handler;
                Listen(async (_, _) => await Send());
                OnChange(async () => await Send());
                _ = Watch(async () => await Send());
                Later(async () => await Send());
                Either(async () => await Send());
                InTransaction(async () => Console.WriteLine());
                all.Add(async () => await Send());
                _ = new Code(async () => await Send());
                _ = new Timer(async _ => await Send());
                _ = TimeProvider.System.CreateTimer(async _ => await Send(), null, default, default);
                ThreadPool.UnsafeQueueUserWorkItem(async _ => await Send(), null);
                token.Register(async () => await Send());
                context.Send(async _ => await Send(), null);
                stream.BeginRead(null, 0, 0, async _ => await Send(), null);
            }
        }
        """,
        """{ "version": 1, "schedulesCallbacks": ["M:Code.Later"] }""");

    [Fact]
    public async Task The_message_names_the_callee_and_a_remedy() => Assert.Equal(
        ["'List.ForEach' takes this async lambda as a void delegate, so it goes on at the first 'await', and an exception can end the process. Use a 'foreach' loop, or 'Task.WhenAll'."],
        await new Build("class Code { void Run(List<int> ids) => ids.ForEach(async id => await Task.Delay(id)); }", Setup.Facts(Mode.Check)).Messages());
}
