namespace ReturnValueChecker.Analyzers.Tests.Idioms;

public class WaitTests
{
    [Fact]
    public Task A_signal_in_a_polling_loop_is_no_lock() => Marked.Check("""
        using System.Diagnostics;
        class Code(SemaphoreSlim wake, SemaphoreSlim gate, AutoResetEvent signal, Mutex mutex, Thread[] threads, object sync)
        {
            void Unlock() => gate.Release();

            async Task Poll(CancellationToken token)
            {
                while (!token.IsCancellationRequested)
                {
                    await wake.WaitAsync(500, token).ConfigureAwait(false);
                    signal.WaitOne(500);
                    WaitHandle.WaitAny(new WaitHandle[] { signal }, 500);
                    lock (sync) { Monitor.Wait(sync, 500); }
                    Monitor.TryEnter(sync, 500); //! RVC0001
                    mutex.WaitOne(500); //! RVC0001
                    var process = Process.Start("ls");
                    process.WaitForExit(500); //! RVC0001
                    await gate.WaitAsync(500); //! RVC0001
                    try { } finally { gate.Release(); }
                }
            }

            void ReleasedElsewhere()
            {
                for (;;)
                {
                    gate.Wait(500); //! RVC0001
                    try { } finally { Unlock(); }
                }
            }

            void Once()
            {
                signal.WaitOne(500); //! RVC0001
                for (var i = 0; i < 2; i++) threads[i].Join(500); //! RVC0001
            }
        }
        """);

    [Fact]
    public Task A_bounded_wait_at_shutdown_goes_on_either_way() => Marked.Check("""
        using System.Diagnostics;
        class Code(Task<int> worker, Thread[] threads, Process process, SemaphoreSlim gate, CancellationTokenSource stopping) : IDisposable
        {
            void IDisposable.Dispose() => worker.Wait(2000);
            void StopAll() { foreach (var thread in threads) thread.Join(2000); }
            void Restart() { stopping.Cancel(); try { worker.Wait(2000); } catch (AggregateException) { } }
            void Leave(Stream file) => file.DisposeAsync().AsTask().Wait(2000);
            void Run() { process.WaitForExit(2000); if (!process.HasExited) process.Kill(); }
            void Close() { gate.Wait(2000); gate.Release(); } //! RVC0001
            int Stop() { process.WaitForExit(2000); return process.ExitCode; } //! RVC0001
            void Stopwatch() => worker.Wait(2000); //! RVC0001
            void Limit() { stopping.CancelAfter(1); worker.Wait(2000); } //! RVC0001
        }
        """);
}
