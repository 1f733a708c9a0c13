using System.Text;

namespace ReturnValueChecker.Benchmark.Generating;

/// <summary>
/// Generates service classes from a fixed seed. About one line in forty drops a value: two thirds of those call the base class
/// library, a quarter of these StringBuilder.Append, and the rest call the code's own methods. A few drops are bugs.
/// </summary>
internal static class SourceFiles
{
    private static readonly string[] Ordinary =
    [
        "total += items.Count(item => item.Length > #);",
        "var name# = text.Trim().ToUpperInvariant();\nnames.Add(name#);",
        "if (string.IsNullOrEmpty(text))\n{\n    throw new ArgumentException(\"Missing text #.\", nameof(text));\n}",
        "foreach (var item in items)\n{\n    total += item.Length * #;\n}",
        "if (counts.TryGetValue(text, out var count#))\n{\n    total = Math.Max(total, count#);\n}",
        "var sorted# = items.Where(item => item.StartsWith('a')).OrderBy(item => item).ToList();\nnames.AddRange(sorted#);",
        "Console.WriteLine($\"Step # of {text}: {total}\");",
        "counts[text] = total + #;",
        "await Task.Delay(#, cancellation).ConfigureAwait(false);",
        "total = text.Length switch\n{\n    0 => #,\n    < 10 => total * 2,\n    _ => total - 1,\n};",
        "Record(text, total);",
        "// Step # keeps the running total in line with the stored counts.",
        "lock (names)\n{\n    names.Clear();\n}",
        "total += Measure(Path.Combine(text, \"part#\"));",
    ];

    private static readonly string[] Harmless =
    [
        "builder.Append(text);", "builder.Append('#').Append(total);", "builder.AppendLine(text);", "builder.Append(#);", "seen.Add(text);", "counts.TryAdd(text, #);",
        "counts.Remove(text);", "names.Remove(text);", "names.RemoveAll(name => name.Length > #);", "Interlocked.Increment(ref total);", "Directory.CreateDirectory(text);",
        "new Stack<int>(counts.Values).Pop();", "cancellation.Register(names.Clear);", "Stream.Null.Seek(#, SeekOrigin.Begin);", "new TaskCompletionSource<int>().TrySetResult(#);",
        "await Task.WhenAny(Task.Delay(#), Task.Delay(1));", "Task.Run(names.Clear).Wait(cancellation);", "builder.Clear();",
        "Note(text);", "Note(text).Note(\"#\");", "Note(\"#\");", "Note(text + total);", "Note(names[0]);", "Note(nameof(text));", "Note(\"step\");", "await SaveAsync(text);", "await SaveAsync(\"#\");",
    ];

    private static readonly string[] Bugs = ["text.Trim();", "items.OrderBy(item => item);", "Measure(text);"];

    public static IEnumerable<string> Generate(string space, int lines)
    {
        var random = new Random(1);
        for (var index = 0; lines > 0; index++)
        {
            var file = File(space, index, random);
            lines -= file.AsSpan().Count('\n');
            yield return file;
        }
    }

    private static string File(string space, int index, Random random)
    {
        var methods = Enumerable.Range(0, random.Next(3, 16)).Select(number => Method(number, random));
        return $$"""
            using System;
            using System.Collections.Generic;
            using System.IO;
            using System.Linq;
            using System.Text;
            using System.Threading;
            using System.Threading.Tasks;
            using ReturnValueChecker;

            namespace {{space}}.Area{{index % 12}};

            public interface IService{{index}}
            {
                int Measure(string text);
            }

            public class Service{{index}} : IService{{index}}
            {
                private readonly List<string> names = [];
                private readonly HashSet<string> seen = [];
                private readonly Dictionary<string, int> counts = [];
                private readonly StringBuilder builder = new();

                public int Measure(string text) => text.Length + seen.Count + builder.Length;

                [IgnorableReturnValue]
                public Service{{index}} Note(string text)
                {
                    names.Add(text);
                    return this;
                }

                [IgnorableReturnValue]
                public Task<int> SaveAsync(string text) => Task.FromResult(counts[text]);

                private void Record(string text, int total) => counts[text] = total;
            {{string.Concat(methods)}}}

            """;
    }

    private static string Method(int number, Random random)
    {
        var body = new StringBuilder();
        for (var step = random.Next(3, 14); step > 0; step--)
        {
            var choices = random.Next(1000) switch { < 1 => Bugs, < 105 => Harmless, _ => Ordinary };
            var statement = choices[random.Next(choices.Length)].Replace("'#'", "','", StringComparison.Ordinal).Replace("#", $"{step}", StringComparison.Ordinal);
            _ = body.Append("        ").Append(statement.Replace("\n", "\n        ", StringComparison.Ordinal)).Append("\n\n");
        }

        return $$"""

                /// <summary>Carries out step {{number}}.</summary>
                public async Task<int> Step{{number}}Async(string text, IReadOnlyList<string> items, CancellationToken cancellation)
                {
                    var total = 0;
            {{body}}        return total;
                }

            """;
    }
}
