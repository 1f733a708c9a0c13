using Quartz;

class Reports(IScheduler scheduler, IJobDetail job, ITrigger trigger)
{
    async Task Run(SimpleScheduleBuilder schedule)
    {
        var builder = TriggerBuilder.Create();
        builder.WithIdentity("daily").StartNow();
        schedule.RepeatForever();
        await scheduler.ScheduleJob(job, trigger);
        await scheduler.DeleteJob(job.Key); //! RVC0010 strict
        builder.Build(); //! RVC0001
        trigger.GetTriggerBuilder().StartNow().Build(); //! RVC0001
        trigger.GetTriggerBuilder().StartNow(); //! RVC0001
    }
}
