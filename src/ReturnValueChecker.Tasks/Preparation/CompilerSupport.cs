namespace ReturnValueChecker.Tasks.Preparation;

/// <summary>What the project's compiler can do, from its <c>CompilerApiVersion</c>, such as "roslyn4.8".</summary>
internal sealed class CompilerSupport(string apiVersion)
{
    private const string Prefix = "roslyn";

    private static readonly Version Oldest = new(4, 8);

    // Compilers from before this property are older than any that we support.
    private readonly Version version = apiVersion.StartsWith(Prefix, StringComparison.Ordinal) && Version.TryParse(apiVersion.Substring(Prefix.Length), out var parsed)
        ? parsed
        : new(0, 0);

    public bool RunsAnalyzer => version >= Oldest;

    public bool CanEmbedAttributes => version >= new Version(4, 14);

    public Problem TooOld(bool isError) => new(
        Codes.AnalyzerCannotRun,
        isError,
        $"The C# compiler ({(version.Major == 0 ? "before Roslyn 4.0" : $"Roslyn {version}")}) is too old to run the analyzer, so nothing is checked. "
        + $"Use Roslyn {Oldest} or later, which comes with .NET SDK 8.0.100, and remove any older Microsoft.Net.Compilers.Toolset.");
}
