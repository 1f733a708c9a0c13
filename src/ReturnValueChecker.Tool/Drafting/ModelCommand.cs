using System.CommandLine;
using System.Text;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Drafting;

internal sealed class ModelCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> library =
        new("library") { Description = "A package ID, ID@version, a .nupkg or a .dll. It is read, and never run." };
    private readonly Option<string> output =
        new("--output", "-o") { Description = "Writes the model to this file, not to standard output.", HelpName = "file" };
    private readonly Option<bool> force = new("--force") { Description = "Replaces a file that holds something else." };
    private readonly Option<bool> certain =
        new("--certain") { Description = "Lists only the methods that are proved to do nothing but make their result." };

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
        var (draft, package) = await new Drafter(fetcher, isCertain, warning => terminal.Warning(warning)).Draft(name, cancellation);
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
                : "Review it: a method that is called for its effect, such as Add or Remove, belongs under 'ignorable' too. "
                    + "Then add it as a ReturnValueModel item.",
            Styles.Faint);
    }
}
