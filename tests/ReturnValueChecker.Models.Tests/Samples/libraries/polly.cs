using Polly;
using Polly.Registry;

class Sender(List<int> sent, string text)
{
    async Task Policies(PolicyBuilder builder, Policy retry, IAsyncPolicy asyncRetry, PolicyRegistry registry)
    {
        builder.Or<TimeoutException>();
        retry.WithPolicyKey("Retry");
        registry.GetOrAdd("Retry", retry);
        retry.Execute(() => sent.Remove(1));
        asyncRetry = builder.CircuitBreakerAsync(1, TimeSpan.Zero, async (error, pause) => await Task.Delay(1), () => { });
        await asyncRetry.ExecuteAsync(() => Task.Delay(1));
        retry.Execute(() => text.Trim()); //! RVC0001
        await asyncRetry.ExecuteAsync(() => File.ReadAllTextAsync(text)); //! RVC0001
        retry.ExecuteAndCapture(() => sent.Clear()); //! RVC0001
        Policy.Handle<IOException>().Retry(3); //! RVC0001
        retry.Wrap(retry); //! RVC0001
        retry.Execute((Action)(async () => await Task.Delay(1))); //! RVC0008
    }

    void Forget(AsyncPolicy retry) => retry.ExecuteAsync(() => Task.Delay(1)); //! RVC0002

#if NEWEST
    async Task Pipelines(ResiliencePipelineBuilder builder, ResiliencePipeline pipeline, PredicateBuilder<int> failures)
    {
        builder.AddRetry(new()).AddTimeout(TimeSpan.FromSeconds(1));
        failures.HandleResult(-1);
        pipeline.Execute(() => sent.Remove(1));
        await pipeline.ExecuteAsync(async cancellation => await Task.Delay(1, cancellation));
        pipeline.Execute(() => text.Trim()); //! RVC0001
        builder.Build(); //! RVC0001
    }
#endif
}
