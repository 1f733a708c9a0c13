using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Dependencies;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Preparation;

internal sealed record ModelFile(string Path, ModelOrigin Origin);

internal sealed record MappingItem(string Name, string MapsTo, string DefiningFile);

/// <summary>The validated inputs from which one compilation's generated source and facts are made.</summary>
internal sealed class Request
{
    public required Mode Mode { get; init; }

    public required bool IsStrict { get; init; }

    public required BaselineUpdate Update { get; init; }

    public required bool CanEmbedAttributes { get; init; }

    public required List<string> Errors { get; init; }

    public required List<MappingItem> Mappings { get; init; }

    public required List<ModelFile> Models { get; init; }

    public required List<string> MustBeApproved { get; init; }

    public required List<Reference> References { get; init; }

    public required string SdkFolder { get; init; }

    public required string ProjectFile { get; init; }

    public required string AssetsFile { get; init; }

    public required string Baseline { get; init; }

    public required string Framework { get; init; }

    public required string FrameworkMoniker { get; init; }

    /// <summary>All of the above as text, with the state of each file that is read. Equal texts give equal results.</summary>
    public string Describe()
    {
        var writer = new RecordWriter();
        writer.Write("settings", Mode.Name(), $"{IsStrict} {(int)Update} {CanEmbedAttributes}", ProjectFile, Baseline, Framework, FrameworkMoniker);
        writer.Write("errors", [.. Errors]);
        writer.Write("approve", [.. MustBeApproved]);
        writer.Write("files", Fingerprint.OfFile(typeof(Request).Assembly.Location), Fingerprint.OfFile(Baselines.BaselineLocation.FileOf(ProjectFile, Baseline)));
        writer.Write("assets", Models.Count > 0 ? Fingerprint.OfFile(AssetsFile) : "");
        foreach (var mapping in Mappings)
        {
            writer.Write("map", mapping.Name, mapping.MapsTo, mapping.DefiningFile);
        }

        foreach (var model in Models)
        {
            writer.Write(model.Origin == ModelOrigin.Project ? "model" : "shipped", Fingerprint.OfFile(model.Path));
        }

        foreach (var reference in References)
        {
            writer.Write("reference", reference.Name, reference.Version, reference.Kind == DependencyKind.Framework ? "" : Fingerprint.OfFile(reference.Path));
        }

        return writer.ToString();
    }
}
