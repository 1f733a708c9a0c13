using Akka.Actor;
using Akka.Configuration;
using Akka.Routing;

class Worker : ReceiveActor
{
    void Run(Props props, Config config, Router router, Task<int> loading)
    {
        Context.Watch(Context.ActorOf(props));
        Context.ActorOf(props, "child");
        loading.PipeTo(Self);
        Context.System.Terminate();
        Self.Ask<int>("total").PipeTo(Sender);
        loading.ContinueWith(task => task.Result + 1).PipeTo(Self);
        Context.System.Scheduler.Advanced.ScheduleOnce(TimeSpan.Zero, async () => await loading);
        props.WithRouter(new RoundRobinPool(2)); //! RVC0001
        new RoundRobinPool(2).WithDispatcher("pinned"); //! RVC0001
        config.WithFallback(config); //! RVC0001
        router.AddRoutee(Self); //! RVC0001
        Self.Ask<int>("total"); //! RVC0002
        Receive<string>(async message => { await loading; }); //! RVC0008
    }
}

class Door : FSM<bool, int>
{
    State<bool, int> Open()
    {
        GoTo(true).Using(1); //! RVC0001
        return Stay();
    }
}
