using System.Collections.Concurrent;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>
/// The marks and models in force for a declaration: this project's, and those that the libraries on the way to it exported.
/// A library's method is judged with what that library's own build knew, so it has one verdict everywhere.
/// </summary>
internal sealed class Viewpoint
{
    private readonly Compilation compilation;
    private readonly Facts facts;
    private readonly ModelIndex[] indexes;
    private readonly Library[] libraries;
    private readonly ConcurrentDictionary<Library, Viewpoint> wider = new();

    public Viewpoint(Compilation compilation, Facts facts, ModelIndex[] indexes, Library[] libraries)
    {
        this.facts = facts;
        this.indexes = indexes;
        this.libraries = libraries;
        this.compilation = compilation;
        Marks = new(compilation, facts, libraries);
        Models = new(indexes);
        Types = new(this);
        Scopes = new(this, facts.Mode);
    }

    // Not read up front: the first to ask for it loads every reference, which the compiler can do on its own threads.
    public IAssemblySymbol OwnAssembly => compilation.Assembly;

    public MarkReader Marks { get; }

    public ModelLookup Models { get; }

    public TypeMarks Types { get; }

    public Scopes Scopes { get; }

    public ConcurrentDictionary<IMethodSymbol, Verdict> Verdicts { get; } = new(SymbolEqualityComparer.Default);

    public bool IsOwn(ISymbol symbol) => ReferenceEquals(symbol.ContainingAssembly, OwnAssembly);

    /// <summary>This viewpoint, widened by the exports of the assembly that declares the symbol.</summary>
    public Viewpoint Toward(ISymbol symbol)
    {
        if (symbol.ContainingAssembly is not { } assembly || IsOwn(symbol))
        {
            return this;
        }

        var library = Library.Of(assembly);
        return library.Exports is null || Array.IndexOf(libraries, library) >= 0 ? this : With(library);
    }

    private Viewpoint With(Library library) => wider.GetOrAdd(library, library => new(compilation, facts, [library.Index!, .. indexes], [.. libraries, library]));
}
