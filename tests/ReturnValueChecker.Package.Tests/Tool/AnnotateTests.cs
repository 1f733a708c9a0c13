using System.Text;

namespace ReturnValueChecker.Package.Tests.Tool;

public class AnnotateTests
{
    private const string Writer = """
        // Café
        public class Writer
        {
            /// <summary>Writes.</summary>
            public Writer Write() { System.Console.Write("é"); return this; }

            public Writer Indented() =>
        #if NETSTANDARD
                new Writer();
        #else
                this;
        #endif
        }
        """;

    [Fact]
    public async Task A_solution_in_any_mode_is_made_ready_for_full_mode()
    {
        using var repository = new Repository();
        repository.Write("All.slnx", """<Solution><Project Path="App/App.csproj" /><Project Path="Lib/Lib.csproj" /><Project Path="Plain/Plain.csproj" /></Solution>""");
        repository.Project("Lib", "<ReturnValueChecker>disable</ReturnValueChecker>", frameworks: ";net10.0;netstandard2.0");
        repository.Project("App", "<ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>", """<ProjectReference Include="../Lib/Lib.csproj" />""");
        repository.Project("Plain");
        repository.Write("App/Page.cs", "class Page\n{\n    void Render(Writer writer)\n    {\n        writer.Write();\n        writer.Indented();\n    }\n}\n");
        var legacy = Encoding.Latin1.GetBytes(Writer.ReplaceLineEndings("\r\n"));
        File.WriteAllBytes(repository.PathOf("Lib/Writer.cs"), legacy);

        var dryRun = (await repository.Rvc("annotate", "--dry-run")).Says("+    [ReturnValueChecker.IgnorableReturnValue]");
        Assert.DoesNotContain("Lib.csproj", dryRun.Output, StringComparison.Ordinal);
        Assert.Matches(@"App +2 +1\r?\n", dryRun.Output);
        Assert.Equal(legacy, File.ReadAllBytes(repository.PathOf("Lib/Writer.cs")));

        Assert.Equal(0, (await repository.Rvc("annotate", "--discard-remaining")).Says("Plain.csproj lacks the package").Says("Writer.cs(6)").Says("Wrote 1 mark and 1 discard in 2 files.").ExitCode);
        var marked = Writer.Replace("public Writer Write", "[ReturnValueChecker.IgnorableReturnValue]\n    public Writer Write");
        Assert.Equal(Encoding.Latin1.GetBytes(marked.ReplaceLineEndings("\r\n")), File.ReadAllBytes(repository.PathOf("Lib/Writer.cs")));
        _ = (await repository.Build("App", "-p:ReturnValueChecker=full")).Reports();
    }

    [Fact]
    public async Task A_project_without_the_package_is_told_how_to_add_it()
    {
        using var repository = new Repository();
        repository.Project("Plain");
        Assert.Equal(2, (await repository.Rvc("annotate")).Says("package ReturnValueChecker.Sdk").ExitCode);
    }
}
