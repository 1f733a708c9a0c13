using System.Security.Cryptography;
using System.Text;

namespace ReturnValueChecker.Tool.Caching;

internal static class Digest
{
    private const int Length = 16;

    /// <summary>Changes with any of the tool's own code, so that no other release or build of it meets what this one stored.</summary>
    public static string OfTool { get; } = Of(
        new[] { typeof(Digest), typeof(Codes), typeof(Tasks.Files.AtomicFile), typeof(Analyzers.ProjectFacts) }
            .Select(type => type.Module.ModuleVersionId.ToString())
            .Append(AppContext.BaseDirectory));

    public static string Of(IEnumerable<string> parts) => Of(Encoding.UTF8.GetBytes(string.Join('\0', parts)));

    public static string Of(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, Length);

    public static string Of(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream), 0, Length);
}
