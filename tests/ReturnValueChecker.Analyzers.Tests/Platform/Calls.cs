using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Analyzers.Tests.Platform;

/// <summary>Checks many statements, one to a line, in one compilation.</summary>
/// <param name="namespaces">Separated by spaces.</param>
/// <param name="members">What the statements use.</param>
internal sealed class Calls(string namespaces, string members)
{
    public Compilation Framework { get; init; } = Frameworks.Current;

    /// <summary>Declared beside the class that holds the statements.</summary>
    public string Types { get; init; } = "";

    /// <summary>Asserts that the findings are exactly the bugs and the dropped tasks.</summary>
    public async Task Expect(string bugs, string harmless, string droppedTasks = "")
    {
        var expected = Lines(bugs).Select(bug => "RVC0001 " + bug).Concat(Lines(droppedTasks).Select(task => "RVC0002 " + task)).ToList();
        var found = await Compile($"{bugs}\n{droppedTasks}\n{harmless}").Findings();
        string[] wrong = [.. expected.Except(found).Select(miss => "Missed: " + miss), .. found.Except(expected).Select(noise => "False: " + noise)];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong));
        Assert.Equal(expected, found);
    }

    public Task<List<string>> Messages(string statements) => Compile(statements).Messages();

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    // A method for each, async only if it must be: there the compiler reports a dropped task, and spans are not allowed.
    private static string Method(string statement, int index) =>
        $"{(statement.StartsWith("await ", StringComparison.Ordinal) ? "async Task" : "void")} Case{index}() {{ {statement}; }}\n";

    private Build Compile(string statements)
    {
        var usings = string.Concat(namespaces.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"using {name};\n"));
        var facts = new Facts();
        facts.Models.AddRange(Frameworks.Models);
        var build = new Build($"{usings}class Cases {{ {members}\n{string.Concat(Lines(statements).Select(Method))} }}\n{Types}", facts);
        build.Compilation = build.Compilation.WithReferences(Framework.References);
        Assert.Empty(build.Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return build;
    }
}
