using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Rewrite;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Net.Http.Headers;

static class Web
{
    static WebApplicationBuilder AddShop(this WebApplicationBuilder builder) => builder;
    static IApplicationBuilder UseShop(this IApplicationBuilder app) => app;
    static RouteHandlerBuilder MapShop(this IEndpointRouteBuilder routes) => routes.MapGet("/shop", () => 1);
    static TBuilder Audited<TBuilder>(this TBuilder builder) where TBuilder : IEndpointConventionBuilder => builder;

    static void Start(WebApplicationBuilder builder, WebApplication app, RewriteOptions rewrites)
    {
        builder.AddShop();
        builder.Configuration.AddJsonFile("shop.json").AddEnvironmentVariables();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.ListenAnyIP(443, listen => listen.UseHttps()));
        builder.Services.AddCors(cors => cors.AddDefaultPolicy(policy => policy.AllowAnyOrigin().Build()));
        builder.Services.AddHealthChecks();
        rewrites.AddRedirectToHttps();
        app.UseRouting();
        app.UseShop();
        app.Use((context, next) => next(context));
        app.UseEndpoints(routes => routes.MapControllers());
        app.MapShop().Audited();
        app.MapPost("/orders", () => Results.Ok()).Produces(200).WithName("Order");
        builder.Configuration.GetSection("Shop"); //! RVC0001
        builder.Build(); //! RVC0001
#if NEWEST
        app.MapGroup("/admin").RequireAuthorization();
        app.MapGroup("/api"); //! RVC0001
        TypedResults.NotFound(); //! RVC0001
#endif
    }

    static async Task Handle(HttpContext context, IAntiforgery antiforgery, LinkGenerator links, string url)
    {
        context.Response.Headers.Remove("Server");
        context.Request.Query.TryGetValue("page", out var page); //! RVC0010 strict
        context.Request.Path.StartsWithSegments("/api", out var rest);
        antiforgery.GetAndStoreTokens(context);
        await context.Request.ReadFormAsync();
        context.Request.Path.StartsWithSegments("/api"); //! RVC0001
        context.Request.Path.Add(new PathString("/more")); //! RVC0001
        context.Request.QueryString.Add("page", "2"); //! RVC0001
        QueryHelpers.AddQueryString(url, "page", "2"); //! RVC0001
        context.Request.GetDisplayUrl(); //! RVC0001
        context.Session.GetString("cart"); //! RVC0001
        links.GetPathByName("Order", null); //! RVC0001
        MediaTypeHeaderValue.TryParse(context.Request.ContentType, out var type); //! RVC0001
        Results.BadRequest(); //! RVC0001
        await antiforgery.IsRequestValidAsync(context); //! RVC0001
        await context.Request.ReadFromJsonAsync<int>(); //! RVC0001
    }

    static IResult Missing() => Results.NotFound();

    static void Map(WebApplication app) => app.MapGet("/orders", (HttpRequest request) =>
    {
        Missing(); //! RVC0001
        return Results.Ok(request.ReadFormAsync()); //! RVC0007
    });

    static void Reject(HttpContext context) => context.Response.WriteAsync("No"); //! RVC0002

#if NEWEST
    static void Test(Microsoft.AspNetCore.Mvc.Testing.WebApplicationFactory<object> factory)
    {
        factory.CreateClient();
        factory.WithWebHostBuilder(host => host.UseEnvironment("Test")); //! RVC0001
    }
#endif
}
