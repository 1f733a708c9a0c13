namespace ReturnValueChecker.Package.Tests.Hosts;

[AttributeUsage(AttributeTargets.Method)]
public sealed class MonoFactAttribute : FactAttribute
{
    public MonoFactAttribute()
    {
        // Debian's mono-runtime alone lacks the facades, which come with the compiler in mono-devel.
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, "mono")) && File.Exists(Path.Combine(folder, "mcs"))))
        {
            Skip = "Mono is not installed. On Debian: apt-get install mono-runtime mono-devel";
        }
    }
}
