using System.Text;
using CsCheck;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Tests;

/// <summary>A library's method has one verdict: in its own build, in an IDE that has its source, and from its reference assembly.</summary>
public class OneVerdictTests
{
    private const int Interfaces = 2, Classes = 4, Methods = 3;

    private const string Declarations = MappingTests.JetBrains + """
        [System.Diagnostics.Conditional("NEVER")] class ChainableAttribute : Attribute { }
        class CheckedAttribute : Attribute { }
        [System.Diagnostics.Conditional("NEVER")] class NoDiscardAttribute : Attribute { }
        [NoDiscard] public class Outcome { }
        public class Status { }

        """;

    private static readonly string[] TypeMarks = ["", "", "[MustUseReturnValues]", "[UnspecifiedReturnValues]", "[Checked]", "[Chainable]", "[JetBrains.Annotations.Pure]"];

    private static readonly string[] MethodMarks =
    [
        "", "", "", "", "[MustUseReturnValues(\"why\")]", "[IgnorableReturnValue]", "[return: Checked]", "[Chainable]", "[System.Diagnostics.Contracts.Pure]",
        "[JetBrains.Annotations.MustUseReturnValue(\"because\", IsFluentBuilderMethod = true)]",
    ];

    private static readonly string[] Signatures =
        ["int {0}()", "Outcome {0}(string? text)", "Task<Status> {0}<TItem>(TItem[] items, ref (int, nint) pair)", "string {0}([NotNull] string text)", "T {0}(List<T> items)"];

    [Fact]
    public void Source_and_metadata_agree()
    {
        var usages = new HashSet<Usage>();
        Seeded.Check(Gen.Int[0, 1000].Array[120], 40, choices =>
        {
            var library = Generate(new Queue<int>(choices));
            var own = Verdicts(library);
            Assert.Equal(own, Verdicts(new Build("", Setup.Facts(Mode.Check), "App", library.ReferenceAssembly())));
            Assert.Equal(own, Verdicts(new Build("", Setup.Facts(Mode.Full), "App", library.Compilation.ToMetadataReference())));
            usages.UnionWith(own.Select(verdict => verdict.Usage));
        });
        Assert.Equal([Usage.Unspecified, Usage.MustUse, Usage.Ignorable, Usage.MustUseOnTemporary], usages.Order());
    }

    private static List<(string Id, Usage Usage, string? Reason)> Verdicts(Build build)
    {
        var judge = build.Judge;
        var methods = EntryResolver.Resolve("N:Acme", build.Compilation.GlobalNamespace).Cast<INamespaceSymbol>()
            .SelectMany(space => space.GetTypeMembers()).SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Where(method => !method.ReturnsVoid);
        return [.. methods.Select(method => (method.Id(), judge.Of(method).Usage, judge.Of(method).Reason)).OrderBy(verdict => verdict.Item1, StringComparer.Ordinal)];
    }

    private static Build Generate(Queue<int> choices)
    {
        var signatures = Enumerable.Range(0, Methods).Select(index => Pick(Signatures).Replace("{0}", $"M{index}", StringComparison.Ordinal)).ToList();
        var source = new StringBuilder(Declarations + "namespace Acme {\n");
        for (var i = 0; i < Interfaces; i++)
        {
            var members = string.Concat(signatures.Where(_ => Pick(true, false)).Select(signature => $"{Pick(MethodMarks)} {signature};"));
            source.AppendLine(null, $"{Pick(TypeMarks)} {Pick("public", "internal")} interface I{i}<T> {{ {members} }}");
        }

        for (var i = 0; i < Classes; i++)
        {
            var parent = i == 0 ? "object" : $"C{choices.Dequeue() % i}<T>";
            var declared = signatures.Where(_ => i == 0 || Pick(true, true, false));
            var members = string.Concat(declared.Select(signature => $"{Pick(MethodMarks)} public {(i == 0 ? "virtual" : Pick("override", "override", "new virtual"))} {signature} => default;"));
            source.AppendLine(null, $"{Pick(TypeMarks)} public class C{i}<T> : {parent}{Pick("", ", I0<T>", ", I1<T>", ", I0<T>, I1<T>")} {{ {members} }}");
        }

        var facts = Setup.Facts(Pick(Mode.Check, Mode.Full));
        facts.Mappings.AddRange([new("Checked", Mark.MustUse), new("Chainable", Mark.Ignorable), new("System.Diagnostics.Contracts.Pure", Pick(Mark.MustUse, Mark.None))]);
        var model = new Model(Setup.ModelPath, ModelOrigin.Project);
        model.Add(Pick(EntryKind.MustUse, EntryKind.Ignorable, EntryKind.Unspecified), Pick("N:Acme", "T:Acme.C1`1", "M:Acme.C0`1.M0", "M:Acme.I0`1.M1"), "modelled");
        model.Add(Pick(EntryKind.MustUseWhenReturned, EntryKind.Fluent), "T:Status");
        facts.Models.Add(model);
        return new(source + "}", facts, "Lib");

        T Pick<T>(params T[] options) => options[choices.Dequeue() % options.Length];
    }
}
