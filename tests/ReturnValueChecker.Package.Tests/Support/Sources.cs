namespace ReturnValueChecker.Package.Tests.Support;

internal static class Sources
{
    /// <summary>Has one finding, at line 3, and compiles at C# 7.3.</summary>
    public const string OneDrop = """
        class Code
        {
            void Run(string text) { text.Trim(); Touch(); }
            [ReturnValueChecker.IgnorableReturnValue] int Touch() { return 0; }
        }
        """;

    public const string Warning = "Code.cs(3): warning RVC0001";
    public const string Error = "Code.cs(3): error RVC0001";
    public const string Gate = "-p:ReturnValueCheckerTreatAsErrors=true";
    public const string Update = "-p:ReturnValueCheckerUpdateBaseline=true";
    public const string Prune = "-p:ReturnValueCheckerUpdateBaseline=prune";
}
