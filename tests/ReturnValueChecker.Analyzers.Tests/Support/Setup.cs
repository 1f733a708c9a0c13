using Microsoft.CodeAnalysis;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tasks.Preparation;

namespace ReturnValueChecker.Analyzers.Tests.Support;

/// <summary>What the build would give the compiler.</summary>
internal static class Setup
{
    public const string FactsPath = "/obj/Test.rvc.facts";
    public const string ModelPath = "/model.json";

    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Diagnostics.CodeAnalysis;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using ReturnValueChecker;
        """;

    private static readonly List<Model> PlatformModels = ModelJson.ReadBuiltIn(Checkout.PathOf("sdk/models")).FindAll(model => model.Packages.Count == 0);

    public static IReadOnlyList<MetadataReference> Framework { get; } =
        [.. File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "framework-references.txt")).Select(path => MetadataReference.CreateFromFile(path))];

    /// <param name="model">The JSON of the project's own model.</param>
    public static Facts Facts(Mode mode, string? model = null)
    {
        var facts = new Facts { Mode = mode };
        facts.Models.AddRange(PlatformModels);
        if (model is not null)
        {
            facts.Models.Add(ModelJson.Parse(model, ModelPath, ModelOrigin.Project));
        }

        return facts;
    }

    public static string Attributes(Mode mode) => GeneratedSource.Create(Checkout.PathOf("sdk"), mode, canEmbed: false);
}
