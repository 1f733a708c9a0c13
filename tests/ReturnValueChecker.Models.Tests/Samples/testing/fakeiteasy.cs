using FakeItEasy;

public interface IStore
{
    int Size { get; set; }
    int Load(int id);
    Task<int> SaveAsync();
}

class Tests(IStore store)
{
    void Run()
    {
        var strict = A.Fake<IStore>(options => options.Strict());
        A.CallTo(() => store.Load(A<int>._)).Returns(9).Once();
        A.CallTo(() => store.SaveAsync()).ThrowsAsync(new IOException());
        A.CallTo(() => store.SaveAsync()).Returns(Task.FromResult(1));
        A.CallTo(store).WithReturnType<Task<int>>().Returns(Task.FromResult(1));
        A.CallTo(() => store.Load(1)).Invokes(() => { });
        A.CallTo(() => store.Load(2)).Invokes(async call => await Task.Delay(1));
        A.CallTo(() => store.Load(1)).MustHaveHappenedOnceExactly();
        A.CallTo(() => store.Load(1)).MustHaveHappened().Then(A.CallTo(() => store.SaveAsync()).MustHaveHappened());
        A.CallToSet(() => store.Size).To(1).DoesNothing();
        A.CallTo(() => store.Load(1)); //! RVC0001
        A.CallTo(() => store.Load(1)).WithAnyArguments(); //! RVC0001
        A.CallTo(store).WithReturnType<int>(); //! RVC0001
        A.CallToSet(() => store.Size).To(1); //! RVC0001
        A.Fake<IStore>(); //! RVC0001
    }
}
