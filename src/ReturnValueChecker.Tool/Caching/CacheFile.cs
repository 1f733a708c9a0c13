using System.Text;
using System.Text.Json;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Caching;

/// <summary>One value, with the key that it was stored under. A file that is damaged or cannot be written only costs time.</summary>
internal sealed class CacheFile(string path, string key = "")
{
    private static readonly JsonSerializerOptions Json = new() { IgnoreReadOnlyProperties = true };

    public byte[]? Read()
    {
        try
        {
            var stored = File.Exists(path) ? File.ReadAllBytes(path) : [];
            var start = Array.IndexOf(stored, (byte)'\n') + 1;
            var content = stored[start..];
            return stored.AsSpan(0, start).SequenceEqual(Header(content)) ? content : null;
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            return null;
        }
    }

    public void Write(byte[] content)
    {
        try
        {
            AtomicFile.Write(path, [.. Header(content), .. content]);
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            // The next run does the work again.
        }
    }

    public T? Load<T>()
        where T : class => Read() is { } content ? JsonSerializer.Deserialize<T>(content, Json) : null;

    public void Save<T>(T value) => Write(JsonSerializer.SerializeToUtf8Bytes(value, Json));

    private byte[] Header(byte[] content) => Encoding.UTF8.GetBytes(Digest.Of([Digest.OfTool, key, Digest.Of(content)]) + "\n");
}
