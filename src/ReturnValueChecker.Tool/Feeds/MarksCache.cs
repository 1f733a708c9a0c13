using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Feeds;

/// <summary>Keeps what was read from a package, a few hundred bytes, so that it is downloaded once. A cache that cannot be used only costs time.</summary>
internal sealed class MarksCache(string folder)
{
    private static readonly JsonSerializerOptions Strict = new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true, IgnoreReadOnlyProperties = true };

    public PackageMarks? Find(string key)
    {
        try
        {
            return File.Exists(PathOf(key)) ? JsonSerializer.Deserialize<PackageMarks>(File.ReadAllBytes(PathOf(key)), Strict) : null;
        }
        catch (Exception exception) when (exception is JsonException || FileErrors.Includes(exception))
        {
            return null;
        }
    }

    public void Save(string key, PackageMarks marks)
    {
        try
        {
            AtomicFile.Write(PathOf(key), JsonSerializer.SerializeToUtf8Bytes(marks, Strict));
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            // The next run downloads the package again.
        }
    }

    private string PathOf(string key) => Path.Combine(folder, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key)), 0, 16) + ".json");
}
