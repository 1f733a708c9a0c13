using NSubstitute;
using NSubstitute.ExceptionExtensions;
using NSubstitute.ReceivedExtensions;
using NSubstitute.ReturnsExtensions;

[AttributeUsage(AttributeTargets.Class)]
class MustUseAttribute : Attribute;

[MustUse]
public class Receipt;

public interface IStore
{
    IStore Archive { get; }
    string Load(int id);
    Task<int> SaveAsync();
    Task<Receipt> PayAsync();
    IQueryable<int> Query();
}

class Tests(IStore store, List<int> seen)
{
    void Arrange()
    {
        store.Load(1).Returns("a").AndDoes(call => { });
        store.Load(2).ReturnsNull();
        store.Load(2).Returns("b").AndDoes(async call => await Task.Delay(1));
        store.Load(3).Throws<IOException>();
        store.SaveAsync().Returns(1);
        store.Load(Arg.Do<int>(seen.Add));
        store.When(s => s.SaveAsync()).Do(call => { });
        store.When(s => s.Load(2)).Do(async call => await Task.Delay(1));
        store.When(s => s.Load(1)); //! RVC0001
        Substitute.For<IStore>(); //! RVC0001
        Arg.Any<int>(); //! RVC0001
        store.Load(4); //! RVC0001 full
        store.SaveAsync(); //! RVC0002
    }

    void Verify()
    {
        store.Received().Load(Arg.Any<int>());
        store.Received(Quantity.AtLeastOne()).Load(1);
        store.DidNotReceiveWithAnyArgs().SaveAsync();
        store.Archive.Received(2).SaveAsync();
        Received.InOrder(() =>
        {
            store.Load(1);
            store.SaveAsync();
        });
        store.Received(); //! RVC0001
        store.DidNotReceive(); //! RVC0001
    }

    async Task VerifyAwaited() => await store.Received().SaveAsync();

    async Task MustUseResults()
    {
        store.PayAsync().Returns(new Receipt());
        store.PayAsync().Returns(Task.FromResult(new Receipt()));
        store.PayAsync().ReturnsNull();
        store.PayAsync().Throws(new IOException());
#if NEWEST
        store.PayAsync().ThrowsAsync(new IOException());
        store.PayAsync().ThrowsAsyncForAnyArgs<IOException>();
#endif
        store.Received().Query();
        await store.Received().PayAsync();
        await store.PayAsync(); //! RVC0001
    }
}
