using System.Text;
using Spectre.Console;

namespace ReturnValueChecker.Tool.Cli;

/// <summary>
/// Results go to standard output; progress, warnings and errors to standard error. Text is never markup, and is never wrapped.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, bool stylesOutput = false, bool stylesErrors = false)
{
    // Wider than any line, so that only the terminal itself wraps.
    private const int Unbounded = 1_000_000;

    private readonly IAnsiConsole? styledOutput = stylesOutput ? Styled(output, Unbounded) : null;
    private readonly IAnsiConsole? styledErrors = stylesErrors ? Styled(errors, Unbounded) : null;

    /// <summary>How many lines a person sees at once; null where the output is redirected.</summary>
    public int? Height { get; init; }

    public static Terminal OfProcess()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var isPlain = Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 }
            || Environment.GetEnvironmentVariable("TERM") == "dumb";
        var isStyled = !isPlain && !Console.IsOutputRedirected;
        return new(Console.Out, Console.Error, isStyled, isStyled && !Console.IsErrorRedirected)
        {
            // A CI system's pseudo-terminal has a log behind it, which must stay complete.
            Height = Console.IsOutputRedirected || Environment.GetEnvironmentVariable("CI") is { Length: > 0 } ? null : Console.WindowHeight,
        };
    }

    /// <summary>For when a report has standard output to itself.</summary>
    public Terminal WithoutStandardOutput() => new(errors, errors, stylesErrors, stylesErrors);

    public void Line(string text = "", Style? style = null) => Line((text, style));

    public void Line(params (string Text, Style? Style)[] parts) => Write(output, styledOutput, parts);

    /// <summary>Aligned columns, one line per row. A column whose cells are all numbers is aligned to the right.</summary>
    public void Table(string[] headings, IEnumerable<string[]> rows, Func<string, Style?>? styleOfCell = null)
    {
        var cells = rows.ToList();
        var columns = headings
            .Select((heading, index) => (Width: cells.Select(row => row[index].Length).Append(heading.Length).Max(), IsNumber: cells.All(row => IsNumber(row[index]))))
            .ToList();
        Row(headings, _ => Styles.Strong);
        cells.ForEach(row => Row(row, styleOfCell ?? (_ => null)));

        static bool IsNumber(string cell) => cell.Length > 0 && cell.All(character => character is ',' or (>= '0' and <= '9'));

        void Row(string[] row, Func<string, Style?> styleOf)
        {
            var last = Array.FindLastIndex(row, cell => cell.Length > 0);
            Line([.. row.Take(last + 1).Select((cell, index) =>
                ((index > 0 ? "  " : "") + (columns[index].IsNumber ? cell.PadLeft(columns[index].Width) : index < last ? cell.PadRight(columns[index].Width) : cell), styleOf(cell)))]);
        }
    }

    public void Warning(string message) => Write(errors, styledErrors, ("warning: ", Styles.Warning), (message, null));

    public void Warning(string message, IEnumerable<string> details)
    {
        Warning(message);
        foreach (var detail in details)
        {
            Write(errors, styledErrors, ("  " + detail, Styles.Faint));
        }
    }

    public void Error(string message, IEnumerable<string>? details = null)
    {
        foreach (var detail in details ?? [])
        {
            Write(errors, styledErrors, (detail, null));
        }

        Write(errors, styledErrors, ("rvc: ", Styles.Error), (message, null));
    }

    /// <summary>Shows a spinner and the latest step while the work runs; when plain, a line for each step.</summary>
    public async Task<T> Progress<T>(string title, Func<Action<string>, Task<T>> work)
    {
        if (styledErrors is null)
        {
            Write(errors, null, (title, null));
            return await work(step => Write(errors, null, ("  " + step, null)));
        }

        return await Styled(errors, width: null).Status().StartAsync(
            Markup.Escape(Printable(title)),
            status => work(step => status.Status = $"{Markup.Escape(Printable(title))} [dim]{Markup.Escape(Printable(step))}[/]"));
    }

    public Task Progress(string title, Func<Action<string>, Task> work) => Progress(title, async report =>
    {
        await work(report);
        return true;
    });

    /// <summary>The text without the control characters by which source code could command a terminal.</summary>
    private static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) && character != '\t' ? '\uFFFD' : character));

    private static void Write(TextWriter plain, IAnsiConsole? styled, params (string Text, Style? Style)[] parts)
    {
        if (styled is null)
        {
            plain.WriteLine(Printable(string.Concat(parts.Select(part => part.Text))));
            return;
        }

        var line = new Paragraph();
        foreach (var (text, style) in parts)
        {
            _ = line.Append(Printable(text), style);
        }

        styled.Write(line);
        styled.WriteLine();
    }

    private static IAnsiConsole Styled(TextWriter writer, int? width)
    {
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(writer) });
        if (width is { } columns)
        {
            console.Profile.Width = columns;
        }

        return console;
    }
}
