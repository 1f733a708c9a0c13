using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>
/// Recognises a model's library among references that have no package ID, as with packages.config or a HintPath. An assembly's name
/// need not be its package's, so what it declares decides.
/// </summary>
internal static class ModelSubjects
{
    public static List<Dependency> Among(List<Dependency> files, Model model)
    {
        if (files.Count == 0 || model.Packages.Count == 0)
        {
            return [];
        }

        var named = model.Entries.Select(entry => entry.Id[0] == 'N' ? entry.Id : "T:" + EntryId.Container(entry.Id)).Distinct().ToList();
        var subjects = files.FindAll(file => named.Exists(name => Declares(file, name, model)));

        // Anyone else's model may also name a type or two of other code, and must not be applied for those alone.
        var isEnough = model.Origin == ModelOrigin.BuiltIn || 2 * named.Count(name => subjects.Exists(file => file.Names.Contains(name))) > named.Count;
        return isEnough ? subjects : [];
    }

    private static bool Declares(Dependency file, string name, Model model) =>
        file.Names.Contains(name) && (name[0] == 'T' || MayOwnNamespace(file, model));

    private static bool MayOwnNamespace(Dependency file, Model model) =>
        model.Assemblies.Count > 0 ? model.ScopesReach(file.Name, "") : model.Origin != ModelOrigin.BuiltIn;
}
