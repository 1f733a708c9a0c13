namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class ThreadingTests
{
    [Fact]
    public Task Locks_and_waits() => new Calls(
        "System.Diagnostics",
        """
        object gate; SemaphoreSlim slots; ManualResetEventSlim ready; AutoResetEvent signal; CountdownEvent countdown; ReaderWriterLockSlim shared; Lock modern;
        Thread thread; Timer timer; PeriodicTimer ticks; CancellationToken token; CancellationTokenRegistration registration; Process process; int hits; string lazy;
        """).Expect(
        bugs: """
            Monitor.TryEnter(gate)
            Monitor.Wait(gate, 100)
            slots.Wait(0)
            await slots.WaitAsync(TimeSpan.Zero, token)
            ready.Wait(100, token)
            countdown.Wait(100)
            WaitHandle.WaitAll([signal], 100)
            shared.TryEnterWriteLock(100)
            modern.EnterScope()
            thread.Join(100)
            SpinWait.SpinUntil(() => true, 100)
            process.WaitForExit(100)
            Volatile.Read(ref hits)
            CancellationTokenSource.CreateLinkedTokenSource(token)
            """,
        harmless: """
            Monitor.Wait(gate)
            await slots.WaitAsync(token)
            slots.Release(2)
            signal.WaitOne()
            signal.Set()
            countdown.Signal()
            WaitHandle.WaitAny([signal])
            Thread.Yield()
            timer.Change(1, 1)
            await ticks.WaitForNextTickAsync(token)
            registration.Unregister()
            Interlocked.CompareExchange(ref lazy, "", null)
            Interlocked.Exchange(ref hits, 0)
            LazyInitializer.EnsureInitialized(ref lazy, () => "")
            ThreadPool.QueueUserWorkItem(_ => { })
            """,
        droppedTasks: """
            slots.WaitAsync()
            """);

    [Fact]
    public Task Tasks_and_channels() => new Calls(
        "System.Threading.Channels System.Threading.Tasks.Dataflow",
        """
        Task task; Task<int> answer; TaskCompletionSource source; CancellationToken token; Channel<int> channel; BufferBlock<int> block; List<int> list; string text;
        IAsyncEnumerable<int> stream;
        """).Expect(
        bugs: """
            task.Wait(100)
            Task.WaitAll([task], 100)
            Task.WaitAny([task], 100)
            task.GetAwaiter()
            await Task.Run(() => text.Trim())
            await task.ContinueWith(_ => list.Contains(1))
            stream.WithCancellation(token)
            channel.Reader.ReadAllAsync()
            """,
        harmless: """
            Task.WaitAny(task, answer)
            Task.WaitAny([task], token)
            await Task.WhenAll(answer, answer)
            await Task.FromResult(0)
            await answer.WaitAsync(token)
            answer.GetAwaiter().GetResult()
            await Task.Run(() => list.Remove(1))
            Task.Run(async () => await task)
            Task.Factory.StartNew(() => { })
            Task.Factory.StartNew(() => task).Unwrap()
            Task.Delay(1).ContinueWith(_ => { })
            source.TrySetCanceled()
            Parallel.ForEach(list, _ => { })
            channel.Writer.TryWrite(1)
            channel.Writer.TryComplete()
            channel.Reader.TryRead(out _)
            await channel.Reader.ReadAsync()
            block.Post(1)
            await block.SendAsync(1)
            block.LinkTo(block)
            """,
        droppedTasks: """
            Task.WhenAll(task, answer)
            Task.WhenAny(task, answer)
            channel.Writer.WriteAsync(1)
            Parallel.ForEachAsync(list, (_, _) => default)
            await Task.Factory.StartNew(async () => await task)
            """);
}
