using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
#if NEWEST
using Microsoft.AspNetCore.SignalR.Client;
#endif

class Chat : Hub
{
    void Join()
    {
        Clients.Group("room"); //! RVC0001
        Clients.All.SendAsync("joined"); //! RVC0002
        Groups.AddToGroupAsync(Context.ConnectionId, "room"); //! RVC0002
    }
}

static class Wiring
{
    static ISignalRServerBuilder AddBackplane(this ISignalRServerBuilder builder) => builder;

    static void Serve(IServiceCollection services) => services.AddSignalR().AddJsonProtocol().AddBackplane();

#if NEWEST
    static async Task Connect(HubConnectionBuilder builder, HubConnection connection)
    {
        builder.WithAutomaticReconnect();
        connection.On<string>("said", text => { }); //! RVC0010 strict
        await connection.InvokeAsync<bool>("Join");
        builder.Build(); //! RVC0001
        connection.StreamAsync<int>("Count"); //! RVC0001
    }
#endif
}
