using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Exporting;

/// <summary>Finds the marks whose attributes are conditional, as JetBrains' and Contracts' are.</summary>
internal static class StrippedAttributes
{
    /// <summary>Adds them to the exports, and returns whether the source stamps the assembly by itself.</summary>
    public static bool Collect(Compilation compilation, Facts facts, Exports exports, CancellationToken cancellation)
    {
        var files = compilation.SyntaxTrees.Select(AttributeSites.In).ToList();
        var mapped = new HashSet<string>(facts.Mappings.Select(mapping => DottedName.Last(mapping.Name)));
        mapped.UnionWith([.. files.SelectMany(file => file.Aliases).Where(alias => MayBeMark(alias.Value)).Select(alias => alias.Key)]);

        var isStamped = false;
        var marks = new MarkReader(compilation.Assembly, facts, []);
        foreach (var file in files)
        {
            SemanticModel? model = null;
            foreach (var site in file.Declarations)
            {
                isStamped |= site is { Key: "MustUseReturnValues", Value: CompilationUnitSyntax };
                if (MayBeMark(site.Key))
                {
                    model ??= compilation.GetSemanticModel(site.Value.SyntaxTree);
                    Export(site.Value is CompilationUnitSyntax ? compilation.Assembly : model.GetDeclaredSymbol(site.Value, cancellation), marks, exports);
                }
            }
        }

        return isStamped;

        bool MayBeMark(string name) => KnownAttributes.IsThirdPartyName(name) || mapped.Contains(name);
    }

    private static void Export(ISymbol? symbol, MarkReader marks, Exports exports)
    {
        // A private type still matters, as a base; no other assembly can call a private method.
        if (symbol is null or IMethodSymbol { DeclaredAccessibility: Accessibility.Private })
        {
            return;
        }

        var declaration = symbol is IMethodSymbol method ? method.Declaration() : symbol;
        ISymbol[] owners = declaration is INamedTypeSymbol { DelegateInvokeMethod: { } invoke } ? [declaration, invoke] : [declaration];
        foreach (var owner in owners)
        {
            foreach (var attribute in Attributes.On(owner))
            {
                if (attribute.AttributeClass is { } type
                    && marks.MeaningOf(type) is { Mark: not Mark.None } meaning
                    && Attributes.Conditions(type).Count > 0
                    && Attributes.Describe(attribute, meaning.Name) is { } use)
                {
                    exports.AddStripped(MarkReader.ExportId(owner), use);
                }
            }
        }
    }
}
