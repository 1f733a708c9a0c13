namespace ReturnValueChecker.Tool.Tests.Proving;

internal sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("rvc-proof-").FullName;

    public string Write(string name, byte[] contents)
    {
        var path = Path.Combine(Root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllBytes(path, contents);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
