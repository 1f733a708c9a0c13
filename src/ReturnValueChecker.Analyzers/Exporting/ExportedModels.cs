using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Exporting;

/// <summary>Picks the entries of the project's own models that bear on the verdicts of its own members.</summary>
internal static class ExportedModels
{
    public static List<Model> Of(Compilation compilation, Facts facts)
    {
        var exported = new List<Model>();
        HashSet<string>? containers = null;
        foreach (var model in facts.Models)
        {
            if (model.Origin != ModelOrigin.Project)
            {
                continue;
            }

            var copy = new Model("", ModelOrigin.Project);
            copy.Assemblies.AddRange(model.Assemblies);
            containers ??= Containers(compilation.Assembly);
            foreach (var entry in model.Entries)
            {
                if (entry.Kind is EntryKind.MustUseWhenReturned or EntryKind.Fluent or EntryKind.MustFinish || containers.Contains(EntryId.Container(entry.Id)))
                {
                    copy.Add(entry.Kind, entry.Id, entry.Reason);
                }
            }

            if (copy.Entries.Count > 0)
            {
                exported.Add(copy);
            }
        }

        return exported;
    }

    /// <summary>The names of the assembly's types, of what they derive from or implement, and of the scopes around all these.</summary>
    private static HashSet<string> Containers(IAssemblySymbol assembly)
    {
        var names = new HashSet<string>(StringComparer.Ordinal);
        var pending = new Stack<INamespaceOrTypeSymbol>([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            var container = pending.Pop();
            foreach (var member in container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers())
            {
                pending.Push(member);
            }

            foreach (var type in (container as ITypeSymbol)?.WithSupertypes() ?? [])
            {
                var name = type.Id() is { Length: > 2 } id ? id.Substring(2) : "";
                while (name.Length > 0 && names.Add(name))
                {
                    name = DottedName.Parent(name);
                }
            }
        }

        return names;
    }
}
