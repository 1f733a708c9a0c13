using System.Net.Http;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

class Shop;

static class Composition
{
    static IServiceCollection AddShop(this IServiceCollection services) => services.AddScoped<Shop>();
    static IHttpClientBuilder AddShopClient(this IServiceCollection services) => services.AddHttpClient("shop");
    static IHost Migrate(this IHost host) => host;
    static int CountShops(this IServiceCollection services) => services.Count;

    static void Register(IServiceCollection services, IHostBuilder builder, IHost host)
    {
        services.AddSingleton<Shop>().AddTransient<Shop>();
        services.RemoveAll<Shop>();
        services.Remove(services[0]);
        services.AddOptions<Shop>().Validate(shop => true);
        services.AddHttpClient("shop").SetHandlerLifetime(TimeSpan.Zero);
        services.AddShop();
        services.AddShopClient();
        builder.ConfigureServices((context, more) => more.AddShop());
        host.Migrate();
        host.Services.GetRequiredService<Shop>();
        services.BuildServiceProvider(new ServiceProviderOptions { ValidateOnBuild = true });
        services.CountShops(); //! RVC0001 full
        ServiceDescriptor.Singleton<Shop, Shop>(); //! RVC0001
        services.BuildServiceProvider(); //! RVC0001
        host.Services.CreateScope(); //! RVC0001
        builder.Build(); //! RVC0001
        host.RunAsync(); //! RVC0002
    }

    static void Read(IConfiguration configuration, IOptionsMonitor<Shop> monitor, IHostEnvironment environment, StringSegment segment)
    {
        configuration.GetRequiredSection("Shop");
        configuration.GetSection("Shop").Bind(new Shop());
        monitor.OnChange(async shop => await Task.Delay(1)); //! RVC0010 strict
        ChangeToken.OnChange(configuration.GetReloadToken, () => { }); //! RVC0010 strict
        configuration.GetSection("Shop").Get<Shop>(); //! RVC0001
        configuration.GetConnectionString("Shop"); //! RVC0001
        environment.IsDevelopment(); //! RVC0001
        segment.Trim(); //! RVC0001
        ValidateOptionsResult.Fail("No name"); //! RVC0001
    }

    static void Serve(ILogger<Shop> logger, IMemoryCache cache, MemoryCacheEntryOptions options, IHttpClientFactory clients, Task<Shop> loading)
    {
        options.SetSlidingExpiration(TimeSpan.FromHours(1));
        options.RegisterPostEvictionCallback(async (key, value, reason, state) => await loading);
        cache.Set("shop", new Shop(), options);
        cache.Set("loading", loading);
        cache.Set("text", File.ReadAllTextAsync("shop"));
        cache.GetOrCreate("shop", entry => new Shop());
        cache.TryGetValue("shop", out Shop shop); //! RVC0010 strict
        cache.Get<Shop>("shop"); //! RVC0001
        cache.CreateEntry("shop"); //! RVC0001
        logger.BeginScope("Order {Id}", 1); //! RVC0001
        logger.LogInformation("Read {Text}", File.ReadAllTextAsync("shop")); //! RVC0007
        clients.CreateClient(); //! RVC0001
        HealthCheckResult.Unhealthy("Down"); //! RVC0001
    }

    static async Task Share(IDistributedCache cache)
    {
        await cache.SetStringAsync("shop", "open");
        await cache.GetStringAsync("shop"); //! RVC0001
    }
}
