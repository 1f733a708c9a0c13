using Microsoft.Build.Framework;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Preparation;

namespace ReturnValueChecker.Tasks;

/// <summary>Validates the configuration, checks the dependencies, and writes the generated source and the facts file.</summary>
[MSBuildMultiThreadableTask]
public sealed class PrepareReturnValueChecker : ReturnValueTask
{
    public string Mode { get; set; } = "";

    public string Minimum { get; set; } = "";

    public string Strict { get; set; } = "";

    public string TreatAsErrors { get; set; } = "";

    public string UpdateBaseline { get; set; } = "";

    public bool IsDesignTime { get; set; }

    public string NoWarn { get; set; } = "";

    public string WarningsNotAsErrors { get; set; } = "";

    public string CompilerApiVersion { get; set; } = "";

    public string FrameworkMoniker { get; set; } = "";

    public string AssetsFile { get; set; } = "";

    public string[] PackageFolders { get; set; } = [];

    public string[] RequireApproved { get; set; } = [];

    public ITaskItem[] Mappings { get; set; } = [];

    public ITaskItem[] Models { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    [Required]
    public string SdkFolder { get; set; } = "";

    [Required]
    public string SourceFile { get; set; } = "";

    [Required]
    public string FactsFile { get; set; } = "";

    [Required]
    public string CacheFile { get; set; } = "";

    [Output]
    public bool CompilerIsTooOld { get; private set; }

    /// <summary>Findings are errors in this build, so the analyzer must run.</summary>
    [Output]
    public bool IsGated { get; private set; }

    /// <summary>Some findings are errors, through the gate or through MSBuild's own switches.</summary>
    [Output]
    public bool RaisesFindings { get; private set; }

    [Output]
    public bool UpdatesBaseline { get; private set; }

    /// <summary>The project has mappings or models of its own, so it needs the generator whatever its source holds.</summary>
    [Output]
    public bool ExportsFacts { get; private set; }

    protected override void Run()
    {
        var problems = new List<Problem>();
        var settings = new Settings(problems);
        var chosen = settings.Mode("ReturnValueChecker", Mode, Core.Mode.Check);
        var minimum = settings.Mode("ReturnValueCheckerMinimum", Minimum, Core.Mode.Disable);
        var isStrict = settings.Switch("ReturnValueCheckerStrict", Strict);
        var treatAsErrors = settings.Switch("ReturnValueCheckerTreatAsErrors", TreatAsErrors);
        var update = settings.Update("ReturnValueCheckerUpdateBaseline", UpdateBaseline);
        if (chosen < minimum)
        {
            var required = minimum.Value.Name();
            problems.Add(Problem.Error(
                Codes.ModeBelowMinimum,
                $"The mode '{chosen.Value.Name()}' is below the ReturnValueCheckerMinimum of '{required}'. Set <ReturnValueChecker>{required}</ReturnValueChecker>, and accept today's findings with a baseline."));
        }

        var mode = chosen ?? Core.Mode.Check;
        var isEnforced = mode != Core.Mode.Disable && !IsDesignTime;
        var compiler = new CompilerSupport(CompilerApiVersion);
        (IsGated, UpdatesBaseline, CompilerIsTooOld) = (isEnforced && treatAsErrors, isEnforced && update != BaselineUpdate.None, !compiler.RunsAnalyzer);
        if (isEnforced && CompilerIsTooOld)
        {
            problems.Add(compiler.TooOld(isError: IsGated || UpdatesBaseline));
        }

        var request = CreateRequest(mode, isStrict, treatAsErrors, UpdatesBaseline ? update : BaselineUpdate.None, compiler);
        RaisesFindings = isEnforced && request.Errors.Count > 0;
        ExportsFacts = request.Mappings.Count > 0 || request.Models.Exists(model => model.Origin == ModelOrigin.Project);
        problems.AddRange(Prepare(request));

        // An IDE needs the compiler's inputs whatever is wrong, and the next real build says what is.
        if (!IsDesignTime)
        {
            problems.ForEach(problem => Report(problem with { IsError = problem.IsError || (treatAsErrors && !IsExempt(problem.Code)) }));
        }
    }

    private bool IsExempt(string code) => Settings.Lists(NoWarn, code) || Settings.Lists(WarningsNotAsErrors, code);

    private Request CreateRequest(Mode mode, bool isStrict, bool treatAsErrors, BaselineUpdate update, CompilerSupport compiler) => new()
    {
        Mode = mode,
        IsStrict = isStrict,
        Update = update,
        CanEmbedAttributes = compiler.CanEmbedAttributes,

        // Under -warnaserror:CODE alone the compiler would succeed, and a second build would skip it and pass.
        Errors = [.. Codes.OfAnalyzer.Where(code => (treatAsErrors || BuildEngine8.ShouldTreatWarningAsError(code)) && !IsExempt(code))],
        Mappings = [.. Mappings.Select(item => new MappingItem(item.ItemSpec, item.GetMetadata("MapsTo"), item.GetMetadata("DefiningProjectFullPath")))],
        Models = [.. Models.Select(item => FullPath(item.ItemSpec)).Distinct().Select(path => new ModelFile(path, OriginOf(path)))],
        MustBeApproved = [.. RequireApproved],
        References = [.. References.Select(item => ReferenceItems.ToReference(FullPath(item.ItemSpec), item.GetMetadata))],
        SdkFolder = SdkFolder,
        ProjectFile = ProjectFile,
        AssetsFile = AssetsFile.Length > 0 ? FullPath(AssetsFile) : "",
        Baseline = Baseline,
        Framework = Framework,
        FrameworkMoniker = FrameworkMoniker,
    };

    private ModelOrigin OriginOf(string model) =>
        PackageFolders.Any(folder => model.StartsWith(FullPath(folder).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, StringComparison.OrdinalIgnoreCase))
            ? ModelOrigin.Package
            : ModelOrigin.Project;

    private List<Problem> Prepare(Request request)
    {
        var (source, facts) = (FullPath(SourceFile), FullPath(FactsFile));
        var cache = new ResultCache(FullPath(CacheFile), request.Describe(), source, facts);
        if (cache.Load() is { } cached)
        {
            return cached;
        }

        var builder = new FactsBuilder(request, BuiltInModels);
        AtomicFile.WriteIfChanged(facts, FactsFormat.Write(builder.Build()));
        AtomicFile.WriteIfChanged(source, GeneratedSource.Create(SdkFolder, request.Mode, request.CanEmbedAttributes));
        cache.Save(builder.Problems);
        return builder.Problems;
    }

    // Parsed once per build and node. The key holds the type, since projects can use different versions of this assembly.
    private List<Model> BuiltInModels()
    {
        var key = Tuple.Create(typeof(Model), SdkFolder);
        if (BuildEngine4.GetRegisteredTaskObject(key, RegisteredTaskObjectLifetime.Build) is not List<Model> models)
        {
            using var catalog = File.OpenText(Path.Combine(SdkFolder, "tools", CatalogFormat.FileName));
            models = CatalogFormat.Read(catalog);
            BuildEngine4.RegisterTaskObject(key, models, RegisteredTaskObjectLifetime.Build, allowEarlyCollection: true);
        }

        return models;
    }
}
