namespace ReturnValueChecker.Package.Tests.Tool;

public class FixTests
{
    [Fact]
    public async Task Dotnet_format_applies_every_evident_repair_and_never_discards_or_marks()
    {
        using var repository = new Repository();
        repository.Project("App", "<ReturnValueChecker>full</ReturnValueChecker><LangVersion>latest</LangVersion>", frameworks: "net10.0;netstandard2.0");
        const string Code = """
            using System;
            using System.Threading.Tasks;

            class Code
            {
                int Count() => 0;

                Code Chain() => this;

                async Task<string> Run(string name, Func<Task> work)
                {
                    Count();
                    if (name.Length == 0) «throw »new ArgumentException("empty");
                    «name = »name.Trim(); // tidy
            #if NETSTANDARD
                    «name = »name.ToLower();
            #endif
                    await Task.Factory.StartNew(work);
                    return name;
                }
            }
            """;
        repository.Write("App/Code.cs", string.Concat(Code.Split('«').Select(part => part.Split('»')[^1])).ReplaceLineEndings("\r\n"));

        var format = await repository.Dotnet("format", "analyzers", "App/App.csproj", "--diagnostics", "RVC0001", "RVC0002", "RVC0003", "RVC0006", "--severity", "info");

        Assert.True(format.ExitCode == 0, format.Output);
        Assert.Equal(Code.Replace("«", "").Replace("»", "").ReplaceLineEndings("\r\n"), repository.Read("App/Code.cs"));
    }
}
