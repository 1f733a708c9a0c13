using Hangfire;
using Hangfire.Storage;

class Reports(IBackgroundJobClient jobs, IStorageConnection storage)
{
    void Run()
    {
        GlobalConfiguration.Configuration.UseRecommendedSerializerSettings();
        jobs.Enqueue(() => Task.Delay(1));
        BackgroundJob.Schedule(() => Task.Delay(1), TimeSpan.Zero);
        jobs.Delete("1"); //! RVC0010 strict
        Cron.Daily(); //! RVC0001
        storage.AcquireDistributedLock("reports", TimeSpan.Zero); //! RVC0001
    }
}
