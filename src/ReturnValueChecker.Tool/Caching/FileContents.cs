using System.Collections.Concurrent;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Caching;

/// <summary>Reads each file once in a run. So what is compiled is what was hashed, even if an editor saves meanwhile.</summary>
internal sealed class FileContents
{
    private const string Absent = "absent";

    private readonly ConcurrentDictionary<string, Lazy<byte[]?>> texts = new();
    private readonly ConcurrentDictionary<string, Lazy<string>> digests = new();

    /// <summary>Null for a file that cannot be read.</summary>
    public byte[]? Read(string path) => texts.GetOrAdd(path, _ => new(() => IfReadable(path, File.ReadAllBytes))).Value;

    public string DigestOfText(string path) => Read(path) is { } bytes ? Digest.Of(bytes) : Absent;

    /// <summary>For assemblies and the like, which are not kept in memory.</summary>
    public string DigestOf(string path) => digests.GetOrAdd(path, _ => new(() => IfReadable(path, Hash) ?? Absent)).Value;

    private static string Hash(string path)
    {
        using var stream = File.OpenRead(path);
        return Digest.Of(stream);
    }

    private static T? IfReadable<T>(string path, Func<string, T> read)
        where T : class
    {
        try
        {
            return File.Exists(path) ? read(path) : null;
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            return null;
        }
    }
}
