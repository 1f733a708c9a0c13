using System.CommandLine;
using System.Text;
using NuGet.Packaging.Core;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

internal sealed class ModelCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> library = new("library") { Description = "A package ID, ID@version, a .nupkg or a .dll. It is read, and never run." };
    private readonly Option<string> output = new("--output", "-o") { Description = "Writes the model to this file, not to standard output.", HelpName = "file" };
    private readonly Option<bool> force = new("--force") { Description = "Replaces a file that holds something else." };
    private readonly Option<bool> certain = new("--certain") { Description = "Lists only the methods that are proved to do nothing but make their result." };

    private readonly Option<string[]> sources = new("--source", "-s")
    {
        Description = "A feed to use instead of the configured ones: its name, address or folder. May be repeated.",
        HelpName = "feed",
    };

    public ModelCommand(Terminal terminal)
        : base("model", "Drafts a model for a library from its IL: results must be used, except where a method only returns 'this' or an argument.")
    {
        this.terminal = terminal;
        Add(library);
        Add(output);
        Add(force);
        Add(certain);
        Add(sources);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (name, file, isCertain) = (parsed.GetRequiredValue(library), parsed.GetValue(output), parsed.GetValue(certain));
        if (file is not null && (file.Trim().Length == 0 || Path.EndsInDirectorySeparator(file) || Directory.Exists(file)))
        {
            throw new ToolException($"--output {Prose.Quote(file)} names no file. Give it the name of the model to write.");
        }

        using var fetcher = new PackageFetcher(parsed.GetValue(sources) ?? []);
        var (draft, package) = await Draft(name, isCertain, fetcher, cancellation);
        fetcher.Faults.ToList().ForEach(warning => terminal.Warning(warning));
        if (draft.MustUse.Count == 0)
        {
            terminal.Warning(isCertain
                ? $"No public method of {Prose.Quote(name)} is proved to do nothing but make its result."
                : $"{Prose.Quote(name)} has no public method that returns a value. If it only forwards its types, name the assembly that holds them.");
        }

        if (file is null)
        {
            Array.ForEach(draft.ToJson(package).TrimEnd().Split('\n'), line => terminal.Line(line));
        }
        else
        {
            Save(file, Encoding.UTF8.GetBytes(draft.ToJson(package)), parsed.GetValue(force));
            Announce(file, draft, isCertain);
        }

        return ExitCodes.Success;
    }

    private async Task<(ModelDraft, PackageIdentity?)> Draft(string name, bool isCertain, PackageFetcher fetcher, CancellationToken cancellation)
    {
        var isFile = File.Exists(name);
        if (!isFile && !PackageFetcher.IsPackage(name))
        {
            throw new ToolException($"{Prose.Quote(name)} {(Directory.Exists(name) ? "is a folder" : "does not exist")}. Name a package ID, a .nupkg or a .dll.");
        }

        if (isFile && !name.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase))
        {
            var path = Path.GetFullPath(name);
            return (Draft([path], _ => name, isCertain ? Directory.GetFiles(Path.GetDirectoryName(path)!, "*.dll") : null), null);
        }

        var package = isFile ? fetcher.Open(name) : await fetcher.Fetch(name, cancellation);
        if (package.Assemblies.Count == 0)
        {
            throw new ToolException($"{package.Identity.Id} {package.Identity.Version} has no assembly under lib/. If it only brings in other packages, name one of those.");
        }

        void Missing(string id) => terminal.Warning($"No feed delivers the dependency {Prose.Quote(id)}, so methods that use it are left out.");
        string[]? references = isCertain ? [.. package.Assemblies, .. await fetcher.Dependencies(package, Missing, cancellation)] : null;
        return (Draft(package.Assemblies, path => $"{package.Identity.Id}/{Path.GetFileName(path)}", references), package.Identity);
    }

    /// <param name="references">What a proof may read; null for a draft that needs none.</param>
    private ModelDraft Draft(List<string> assemblies, Func<string, string> nameOf, string[]? references)
    {
        var files = new AssemblyFiles();
        List<ModelDraft> drafts = [];
        foreach (var path in assemblies)
        {
            try
            {
                drafts.Add(references is null ? ModelDraft.Of(File.ReadAllBytes(path), nameOf(path)) : ModelDraft.Certain(path, nameOf(path), references, files));
            }
            catch (ToolException unreadable) when (assemblies.Count > 1)
            {
                terminal.Warning(unreadable.Message);
            }
        }

        files.Notes.Values.ToList().ForEach(warning => terminal.Warning(warning));
        return ModelDraft.Merge(drafts);
    }

    // The file may be an earlier draft that someone has since reviewed.
    private static void Save(string file, byte[] model, bool replaces)
    {
        if (!replaces && File.Exists(file) && File.ReadAllBytes(file) is { Length: > 0 } existing && !existing.SequenceEqual(model))
        {
            throw new ToolException($"{Prose.Quote(file)} exists and differs from this draft. Name another file, or add --force to replace it.");
        }

        AtomicFile.Write(Path.GetFullPath(file), model);
    }

    private void Announce(string file, ModelDraft draft, bool isCertain)
    {
        terminal.Line(isCertain
            ? $"Wrote {file}. Must-use methods: {draft.MustUse.Count}."
            : $"Wrote {file}. Must-use types: {draft.MustUse.Count}. Ignorable methods: {draft.Ignorable.Count}.");
        terminal.Line(
            isCertain
                ? "Add it as a ReturnValueModel item."
                : "Review it: a method that is called for its effect, such as Add or Remove, belongs under 'ignorable' too. Then add it as a ReturnValueModel item.",
            Styles.Faint);
    }
}
