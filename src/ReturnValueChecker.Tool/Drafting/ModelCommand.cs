using System.CommandLine;
using System.Text;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Drafting;

internal sealed class ModelCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> assembly = new("assembly") { Description = "The library's .dll. It is read, and never run." };
    private readonly Option<string> output = new("--output", "-o") { Description = "Writes the model to this file, not to standard output.", HelpName = "file" };
    private readonly Option<bool> force = new("--force") { Description = "Replaces a file that holds something else." };

    public ModelCommand(Terminal terminal)
        : base("model", "Drafts a model for a library from its IL: results must be used, except where a method only returns 'this' or an argument.")
    {
        this.terminal = terminal;
        Add(assembly);
        Add(output);
        Add(force);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(assembly);
        if (!File.Exists(path))
        {
            throw new ToolException($"{Prose.Quote(path)} {(Directory.Exists(path) ? "is a folder" : "does not exist")}. Name the library's .dll.");
        }

        var draft = ModelDraft.Of(File.ReadAllBytes(path), path);
        if (draft.Types.Count == 0)
        {
            terminal.Warning($"{Prose.Quote(path)} has no public method that returns a value. If it only forwards its types, name the assembly that holds them.");
        }

        if (parsed.GetValue(output) is not { } file)
        {
            Array.ForEach(draft.ToJson().TrimEnd().Split('\n'), line => terminal.Line(line));
            return ExitCodes.Success;
        }

        if (file.Trim().Length == 0 || Path.EndsInDirectorySeparator(file) || Directory.Exists(file))
        {
            throw new ToolException($"--output {Prose.Quote(file)} names no file. Give it the name of the model to write.");
        }

        // The file may be an earlier draft that someone has since reviewed.
        var bytes = Encoding.UTF8.GetBytes(draft.ToJson());
        if (!parsed.GetValue(force) && File.Exists(file) && File.ReadAllBytes(file) is { Length: > 0 } existing && !existing.SequenceEqual(bytes))
        {
            throw new ToolException($"{Prose.Quote(file)} exists and differs from this draft. Name another file, or add --force to replace it.");
        }

        AtomicFile.Write(Path.GetFullPath(file), bytes);
        terminal.Line($"Wrote {file}. Must-use types: {draft.Types.Count}. Ignorable methods: {draft.Ignorable.Count}.");
        terminal.Line("Review it: a method that is called for its effect, such as Add or Remove, belongs under 'ignorable' too. Then add it as a ReturnValueModel item.", Styles.Faint);
        return ExitCodes.Success;
    }
}
