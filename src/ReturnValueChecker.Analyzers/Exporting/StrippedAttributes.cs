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
        var files = new List<AttributeSites>();
        var otherNames = new HashSet<string>();
        foreach (var mapping in facts.Mappings)
        {
            otherNames.Add(DottedName.Last(mapping.Name));
        }

        foreach (var tree in compilation.SyntaxTrees)
        {
            var file = new AttributeSites(tree.GetRoot(cancellation));
            files.Add(file);
            foreach (var alias in file.Aliases)
            {
                if (MayBeMark(alias.Value))
                {
                    otherNames.Add(alias.Key);
                }
            }
        }

        var isStamped = false;
        var marked = new List<List<SyntaxNode>>();
        foreach (var file in files)
        {
            List<SyntaxNode>? declarations = null;
            foreach (var site in file.Declarations)
            {
                isStamped |= site is { Key: "MustUseReturnValues", Value: CompilationUnitSyntax };
                if (MayBeMark(site.Key))
                {
                    (declarations ??= []).Add(site.Value);
                }
            }

            if (declarations is not null)
            {
                marked.Add(declarations);
            }
        }

        // Most projects have no such attribute, and must not pay for symbols, which this early means loading every reference.
        if (marked.Count > 0)
        {
            Bind(marked, compilation, new(compilation, facts, []), exports, cancellation);
        }

        return isStamped;

        bool MayBeMark(string name) => KnownAttributes.IsThirdPartyName(name) || otherNames.Contains(name);
    }

    // Binding is the whole cost, and the compiler's other threads are idle until the generators finish.
    private static void Bind(List<List<SyntaxNode>> files, Compilation compilation, MarkReader marks, Exports exports, CancellationToken cancellation)
    {
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = compilation.Options.ConcurrentBuild ? -1 : 1 };
        Parallel.ForEach(files, options, declarations =>
        {
            var model = compilation.GetSemanticModel(declarations[0].SyntaxTree);
            foreach (var declaration in declarations)
            {
                Export(declaration is CompilationUnitSyntax ? compilation.Assembly : model.GetDeclaredSymbol(declaration, cancellation), marks, exports);
            }
        });
    }

    private static void Export(ISymbol? symbol, MarkReader marks, Exports exports)
    {
        // A private type still matters, as a base; no other assembly can call a private method.
        if (symbol is null or IMethodSymbol { DeclaredAccessibility: Accessibility.Private })
        {
            return;
        }

        var declaration = symbol is IMethodSymbol method ? method.Declaration() : symbol;

        // The attributes of a delegate's method, and of a primary constructor, are written on the type.
        ISymbol[] owners = declaration switch
        {
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => [declaration, invoke],
            INamedTypeSymbol created => [declaration, .. created.InstanceConstructors],
            _ => [declaration],
        };
        foreach (var owner in owners)
        {
            foreach (var attribute in Attributes.On(owner))
            {
                if (attribute.AttributeClass is { } type
                    && marks.MeaningOf(type) is { Mark: not Mark.None } meaning
                    && Attributes.Conditions(type).Count > 0
                    && Attributes.Describe(attribute, meaning.Name) is { } use)
                {
                    var id = MarkReader.ExportId(owner);
                    lock (exports)
                    {
                        exports.AddStripped(id, use);
                    }
                }
            }
        }
    }
}
