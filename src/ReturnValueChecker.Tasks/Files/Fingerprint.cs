using System.Security.Cryptography;
using System.Text;

namespace ReturnValueChecker.Tasks.Files;

internal static class Fingerprint
{
    public static string Of(string text)
    {
        using var hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(Encoding.UTF8.GetBytes(text)), 0, 16).Replace("-", "");
    }

    /// <summary>Changes when the file does, even to an older copy.</summary>
    public static string OfFile(string path) =>
        path.Length > 0 && new FileInfo(path) is { Exists: true } file ? $"{path}|{file.LastWriteTimeUtc.Ticks}|{file.Length}" : path;
}
