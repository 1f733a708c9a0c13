using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace ReturnValueChecker.Package.Tests.Tool;

/// <summary>A NuGet V3 feed on 127.0.0.1.</summary>
internal sealed class DepsLoopbackFeed : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly string root = $"http://127.0.0.1:{FreePort()}/";
    private readonly DepsPackage[] packages;

    public DepsLoopbackFeed(params DepsPackage[] packages)
    {
        this.packages = packages;
        listener.Prefixes.Add(root);
        listener.Start();
        _ = Task.Run(Serve);
    }

    public string Address => root + "index.json";

    /// <summary>As user:password; null lets anyone in.</summary>
    public string Login { get; init; }

    public bool HasMetadata { get; init; } = true;

    public ConcurrentQueue<string> Requests { get; } = new();

    public List<string> Downloads => [.. Requests.Where(path => path.EndsWith(".nupkg", StringComparison.Ordinal)).Select(Path.GetFileNameWithoutExtension)];

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public void Dispose() => listener.Close();

    private static byte[] Json(object value) => Encoding.UTF8.GetBytes(JsonSerializer.Serialize(value).Replace("\"at_", "\"@", StringComparison.Ordinal));

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            var isAllowed = Login is null || context.Request.Headers["Authorization"] == "Basic " + Convert.ToBase64String(Encoding.UTF8.GetBytes(Login));
            var body = isAllowed ? Answer(context.Request.Url.AbsolutePath) : null;
            context.Response.StatusCode = !isAllowed ? 401 : body is null ? 404 : 200;
            context.Response.AddHeader("WWW-Authenticate", "Basic realm=\"feed\"");
            context.Response.Close(body ?? [], willBlock: false);
        }
    }

    private byte[] Answer(string path)
    {
        Requests.Enqueue(path);
        var parts = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var versions = packages.Where(package => package.Id.Equals(parts.ElementAtOrDefault(1), StringComparison.OrdinalIgnoreCase)).ToList();
        return parts switch
        {
            ["index.json"] => Json(new
            {
                version = "3.0.0",
                resources = new[] { new { at_id = root + "content/", at_type = "PackageBaseAddress/3.0.0" }, new { at_id = root + "metadata/", at_type = "RegistrationsBaseUrl/3.6.0" } }.Take(HasMetadata ? 2 : 1),
            }),
            _ when versions.Count == 0 => null,
            ["content", _, "index.json"] => Json(new { versions = versions.Select(package => package.Version) }),
            ["content", _, var version, _] => versions.Find(package => package.Version == version)?.ToBytes(),
            ["metadata", _, "index.json"] => Json(new
            {
                items = new[]
                {
                    new { lower = "0.0.0", upper = "999.0.0", items = versions.Select(package => new { catalogEntry = new { id = package.Id, version = package.Version, listed = package.IsListed } }) },
                },
            }),
            _ => null,
        };
    }
}
