using Microsoft.CodeAnalysis;
using ReturnValueChecker.Tool.Drafting;

namespace ReturnValueChecker.Tool.Tests.Proving;

public class RealPackageTests
{
    [Theory]
    [InlineData("Cake.Core", "Cake.Core.IO.FilePath file, Cake.Core.IO.DirectoryPath folder, Cake.Core.IO.ProcessArgumentBuilder line",
        """file.AppendExtension("zip"); folder.Combine(folder)""", """Cake.Core.ProcessArgumentListExtensions.Append(line, "a")""")]
    [InlineData("Spectre.Console.Ansi", "Spectre.Console.Style style, Spectre.Console.AnsiWriter writer",
        "Spectre.Console.StyleExtensions.Foreground(style, default); style.Combine(style)", """writer.Write("a")""")]
    [InlineData("Pidgin", "Pidgin.Parser<char, int> number", """number.Labelled("number")""", """Pidgin.ParserExtensions.ParseOrThrow(number, "1")""")]
    [InlineData("Fractions", "Fractions.Fraction part", "part.Add(part); part.Reduce()", """Fractions.Fraction.FromString("1/2")""")]
    public void A_dropped_copy_is_proved_and_a_call_with_a_purpose_is_not(string package, string parameters, string copies, string other)
    {
        using var folder = new Folder();
        using var file = File.OpenRead(PackageFile(package));
        var library = Assert.Single(UnpackedPackage.From(file, package, folder.Root).Assemblies);
        var app = Sources.Compile("App", [$"class App {{ void Run({parameters}) {{ {copies}; {other}; }} }}"], MetadataReference.CreateFromFile(library));

        Assert.DoesNotContain(app.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Equal(copies.Split("; "), Drops.Proved(app));
    }

    private static string PackageFile(string id)
    {
        var fields = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "proved-packages.txt")).Select(line => line.Split('|')).First(line => line[0] == id);
        return Directory.GetFiles(Path.Combine(fields[2], id.ToLowerInvariant(), fields[1].Trim('[', ']')), "*.nupkg").Single();
    }
}
