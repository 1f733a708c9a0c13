using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using CommunityToolkit.Mvvm.Messaging;

class Cart(IMessenger messenger, IAsyncRelayCommand load) : ObservableObject
{
    int total;

    RelayCommand Pay { get; } = new(async () => await Task.Delay(1));

    void Run()
    {
        SetProperty(ref total, 1);
        load.ExecuteAsync(null);
        messenger.Send("changed");
        messenger.Register<string>(this, async (recipient, message) => await Task.Delay(1));
        messenger.IsRegistered<string>(this); //! RVC0001
    }
}
