namespace ReturnValueChecker.Package.Tests.Tool;

public class DeepTests
{
    [Fact]
    public async Task A_proof_is_reported_unless_a_verdict_or_a_control_speaks_and_is_explained()
    {
        using var repository = new Repository();
        repository.Project("LibPlain");
        repository.Write("LibPlain/Text.cs", """
            public static class Text
            {
                public static bool Blank(string text) => text.Trim().Length == 0;
                [CanIgnoreReturnValue] public static int Size(string text) => text.Length;
                public static int Print(string text) { System.Console.Write(text); return 1; }
            }

            class CanIgnoreReturnValueAttribute : System.Attribute;
            """);
        repository.Project("AppPlain", items: """<ProjectReference Include="../LibPlain/LibPlain.csproj" />""");
        repository.Write("AppPlain/Job.cs", """
            class Job
            {
                void Run(string name) {
                    Text.Blank(name);
                    Text.Size(name);
                    Text.Print(name);
            #pragma warning disable RVC0009
                    Text.Blank(name);
            #pragma warning restore RVC0009
                }

                [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "RVC0009")]
                void Suppressed() { Text.Blank(""); }
            }
            """);
        repository.Write("AppPlain/Old/Old.cs", """class Old { void Run() { Text.Blank(""); } }""");
        repository.Write("AppPlain/Old/.editorconfig", "[*.cs]\ndotnet_diagnostic.RVC0009.severity = none");

        _ = (await repository.Rvc("check", "AppPlain", "--deep")).Finds("Job.cs(4): warning RVC0009");
        _ = (await repository.Rvc("explain", "AppPlain/Job.cs:4")).Says("Text.Blank(string)").Says("'rvc check --deep' reports RVC0009");

        repository.Edit("LibPlain/Text.cs", "text.Trim().Length", "Print(text)");
        _ = (await repository.Rvc("check", "AppPlain", "--deep")).Finds();
    }
}
