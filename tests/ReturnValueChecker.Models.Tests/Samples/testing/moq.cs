using Moq;
using Moq.Language.Flow;
using Moq.Protected;

public interface IStore
{
    int Size { get; set; }
    int Load(int id);
    Task<int> SaveAsync();
}

static class Tests
{
    static Mock<IStore> WithOrders(this Mock<IStore> mock) => mock;
    static IReturnsResult<IStore> ReturnsZero(this ISetup<IStore, int> setup) => setup.Returns(0);

    static void Arrange(Mock<IStore> mock, MockSequence sequence, string text)
    {
        mock.Setup(store => store.Load(It.IsAny<int>()));
        mock.Setup(store => store.Load(1)).Callback(() => { }).Returns(9);
        mock.Setup(store => store.Load(2)).Throws<IOException>();
        mock.Setup(store => store.Load(2)).Callback<int>(async id => await Task.Delay(id));
        mock.Setup(store => store.SaveAsync()).ReturnsAsync(1);
        mock.Setup(store => store.SaveAsync()).Returns(Task.FromResult(1));
        mock.SetupSequence(store => store.Load(3)).Returns(1).Returns(2);
        mock.InSequence(sequence).Setup(store => store.Load(4));
        mock.SetupProperty(store => store.Size);
        mock.SetupSet(store => store.Size = 1);
        mock.As<IDisposable>();
        mock.WithOrders();
        mock.Setup(store => store.Load(5)).ReturnsZero();
        mock.Verify(store => store.Load(1), Times.Once());
        mock.InSequence(sequence); //! RVC0001
        mock.Protected(); //! RVC0001
        It.IsAny<int>(); //! RVC0001
        Mock.Of<IStore>(); //! RVC0001
        mock.Setup(store => store.Load(6)).Callback(() => text.Trim()); //! RVC0001
        mock.Object.SaveAsync(); //! RVC0002
    }
}
