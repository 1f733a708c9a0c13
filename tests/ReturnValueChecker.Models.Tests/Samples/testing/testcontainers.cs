using DotNet.Testcontainers.Builders;
using DotNet.Testcontainers.Configurations;
using DotNet.Testcontainers.Containers;

class Database(ContainerBuilder builder, IContainer container, IWaitForContainerOS wait)
{
    async Task Run()
    {
        wait.UntilMessageIsLogged("ready");
        await container.StartAsync();
        await container.ExecAsync(["migrate"]); //! RVC0010 strict
        builder.WithEnvironment("TZ", "UTC"); //! RVC0001
        new NetworkBuilder().WithName("orders"); //! RVC0001
    }
}
