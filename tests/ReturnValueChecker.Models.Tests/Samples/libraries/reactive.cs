using System.Reactive.Concurrency;
using System.Reactive.Disposables;
using System.Reactive.Linq;
using System.Reactive.Subjects;

class Prices(IObservable<int> prices, IConnectableObservable<int> shared, IScheduler scheduler)
{
    async Task Run(CancellationToken token)
    {
        await prices.FirstAsync();
        await prices.Replay(1);
        await Observable.Timer(TimeSpan.FromSeconds(1));
        prices.Wait();
        prices.Publish().AutoConnect(0);
        prices.Subscribe(async price => await Task.Delay(price), token);
        Observable.Start(() => Console.WriteLine());
        Observable.StartAsync(() => Task.Delay(1));
        scheduler.Schedule(async () => await Task.Delay(1));
        prices.Subscribe(async price => await Task.Delay(price)); //! RVC0010 strict
        shared.Connect(); //! RVC0010 strict
        prices.Where(price => price > 0); //! RVC0001
        prices.Do(Console.WriteLine).Publish(); //! RVC0001
        Observable.FromAsync(() => Task.Delay(1)); //! RVC0001
        prices.ToEnumerable(); //! RVC0001
        Disposable.Create(() => Console.WriteLine()); //! RVC0001
        await prices.ForEachAsync(async price => await Task.Delay(price)); //! RVC0008
    }
}
