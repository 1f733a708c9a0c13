using System.IO.Abstractions;

class Files(IFileSystem system, IFileInfo file, IDirectoryInfo folder)
{
    async Task Run(string path)
    {
        system.Directory.CreateDirectory(path);
        folder.CreateSubdirectory("logs");
        file.CopyTo(path);
        system.File.Create(path).Dispose();
        await system.File.WriteAllTextAsync(path, "");
        system.File.Create(path); //! RVC0001
        file.OpenWrite(); //! RVC0001
        system.File.Exists(path); //! RVC0001
        system.Path.ChangeExtension(path, ".bak"); //! RVC0001
        await system.File.ReadAllTextAsync(path); //! RVC0001
    }
}
