using System.CommandLine;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Explaining;

internal sealed class ExplainCommand : Command
{
    private readonly Terminal terminal;
    private readonly BuildOptions build;
    private readonly RuleOptions rules;
    private readonly Argument<string> subject = new("subject") { Description = "A line of code, as FILE:LINE, or a code such as RVC0007." };

    public ExplainCommand(Terminal terminal)
        : base("explain", "Says why each call on a line is or is not reported, or prints a code's page.")
    {
        this.terminal = terminal;
        Add(subject);
        rules = new(this);
        build = new(this);

        // Loading one project is much quicker than loading its solution.
        var path = (Argument<string>)Arguments[^1];
        path.Description = "A project, a solution or a folder that compiles the file. By default, the project nearest to the file.";
        path.DefaultValueFactory = result => result.Parent?.GetResult(subject)?.Tokens is [var given]
            ? SourceLine.Parse(given.Value)?.NearestProject() ?? "."
            : ".";
        SetAction(Run);
    }

    private static SourceLine Existing(string text)
    {
        var line = SourceLine.Parse(text)
            ?? throw new ToolException($"{Prose.Quote(text)} is neither a line nor a code. Write it as in src/Job.cs:9, or as in RVC0007.");
        var name = Prose.Quote(Paths.ForDisplay(line.File));
        var lines = File.Exists(line.File)
            ? File.ReadLines(line.File).Count()
            : throw new ToolException($"{name} does not exist. Name a source file.");
        return line.Number >= 1 && line.Number <= lines
            ? line
            : throw new ToolException($"{name} has no line {line.Number}. Name one from 1 to {lines}.");
    }

    private static async Task<List<Explanation>> Explain(SourceLine line, LoadedSolution solution, CancellationToken cancellation)
    {
        List<Explanation> explanations = [];
        foreach (var project in solution.Projects.Where(project => project.Holds(line.File)))
        {
            var explainer = new LineExplainer(project.Compiled, project.ReadFacts(), project.Call.RuntimeAssemblies);
            explanations.Add(new($"{project.DisplayName}, {project.Call.Mode.Name()} mode", await explainer.Explain(line, cancellation)));
        }

        return explanations.Count > 0 ? explanations : throw new ToolException(
            $"No project that was loaded compiles {Prose.Quote(Paths.ForDisplay(line.File))}. "
                + "Mend any fault named above, or name its project after the line.",
            solution.Plan.Gaps.SelectMany(gap => gap.Lines));
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        var text = parsed.GetRequiredValue(subject);
        if (RulePages.IsCode(text))
        {
            Array.ForEach(RulePages.Read(text), line => terminal.Line(line));
            return ExitCodes.Success;
        }

        var line = Existing(text);
        var request = rules.Apply(parsed, build.Request(parsed)) with { AcceptsAnySdk = true };
        var (explanations, notes) = await terminal.Progress($"Loading {request.Target.Name}", async progress =>
        {
            using var solution = await LoadedSolution.Load(request, progress, cancellation);
            return (await Explain(line, solution, cancellation), solution.Plan.Notes.Concat(solution.Plan.Gaps.Select(gap => gap.Reason)));
        });
        notes.Distinct().ToList().ForEach(note => terminal.Warning(note));

        // Most lines mean the same in every framework.
        foreach (var same in explanations.GroupBy(explanation => string.Concat(explanation.Sections.SelectMany(section => section.Rows))))
        {
            terminal.Line((line.ToString(), Styles.Strong), ($" in {string.Join("; ", same.Select(explanation => explanation.Heading))}", null));
            same.First().Sections.ForEach(section => section.Write(terminal));
        }

        return ExitCodes.Success;
    }

    /// <param name="Heading">The project and framework that it holds for.</param>
    private sealed record Explanation(string Heading, List<Section> Sections);
}
