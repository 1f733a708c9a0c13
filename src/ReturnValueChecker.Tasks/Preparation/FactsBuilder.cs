using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Baselines;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Preparation;

/// <summary>Merges mappings, models and the baseline into the facts, and checks the dependencies against them.</summary>
internal sealed class FactsBuilder(Request request, Func<List<Model>> builtInModels)
{
    public List<Problem> Problems { get; } = [];

    public Facts Build()
    {
        var facts = new Facts { Mode = request.Mode, IsStrict = request.IsStrict, Update = request.Update };
        facts.RecordsFindings = facts.RecordsSilenced = request.Update != BaselineUpdate.None;
        var isEnabled = request.Mode != Mode.Disable;

        // Even a disabled project exports its mappings and models, so that its consumers' verdicts do not depend on its mode.
        request.Mappings.ForEach(item => AddMapping(facts, item));
        var models = isEnabled ? new List<Model>(builtInModels()) : [];
        request.Models.ForEach(file => Reading(() => models.Add(ModelJson.Read(file.Path, file.Origin))));

        var dependencies = Dependency.Group(request.References);
        var restored = new RestoredPackages(request.AssetsFile, request.Framework, request.FrameworkMoniker);
        facts.Models.AddRange(new ModelSelection(dependencies, restored.Find).Select(models, Problems));
        if (!isEnabled)
        {
            Problems.Clear();
            return facts;
        }

        facts.Errors.UnionWith(request.Errors);
        Problems.AddRange(DependencyChecks.Check(dependencies, request.MustBeApproved, facts.Models));
        Reading(() => AddBaseline(facts));
        return facts;
    }

    private void AddMapping(Facts facts, MappingItem item)
    {
        var name = item.Name.Trim().Replace("global::", "").Replace('+', '.').Split('`')[0];
        if (!name.Split('.').All(part => part.Length > 0 && part.All(character => char.IsLetterOrDigit(character) || character == '_')))
        {
            Problems.Add(Problem.Error(
                Codes.InvalidInput, $"The ReturnValueAttribute {Prose.Quote(item.Name)} is not an attribute's name. Write one such as Acme.Chainable.", item.DefiningFile));
        }
        else if (AttributeMapping.ParseTarget(item.MapsTo) is { } mark)
        {
            facts.Mappings.Add(new(AttributeMapping.WithoutSuffix(name), mark));
        }
        else
        {
            var fault = item.MapsTo.Trim().Length == 0 ? "no MapsTo" : $"the invalid MapsTo {Prose.Quote(item.MapsTo)}";
            Problems.Add(Problem.Error(
                Codes.InvalidInput, $"The ReturnValueAttribute {Prose.Quote(item.Name)} has {fault}. Set it to {AttributeMapping.Accepted}.", item.DefiningFile));
        }
    }

    private void AddBaseline(Facts facts)
    {
        var location = BaselineLocation.For(request.ProjectFile, request.Baseline, request.Framework, "");
        var baseline = request.Update == BaselineUpdate.None ? BaselineJson.Read(location.File) : BaselineUpdater.Read(location.File);
        facts.BaselinePath = location.File;
        foreach (var accepted in baseline.Accepted(location.Scope))
        {
            facts.Accepted.Add(accepted.Key, accepted.Value);
        }
    }

    private void Reading(Action read)
    {
        try
        {
            read();
        }
        catch (InvalidInputException exception)
        {
            Problems.Add(exception.Problem);
        }
    }
}
