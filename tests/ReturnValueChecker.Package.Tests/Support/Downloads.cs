using System.Reflection;

namespace ReturnValueChecker.Package.Tests.Support;

/// <summary>The folders of the packages that this project's restore downloads.</summary>
internal static class Downloads
{
    public static string OldestRuntime => Named(nameof(OldestRuntime));

    public static string NetFramework => Named(nameof(NetFramework));

    public static string NUnit => Named(nameof(NUnit));

    public static string Named(string name) => Path.Combine(Setting("NuGetPackageRoot"), Setting(name));

    private static string Setting(string key) =>
        typeof(Downloads).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(setting => setting.Key == key).Value;
}
