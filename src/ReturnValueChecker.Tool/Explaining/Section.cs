using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Explaining;

/// <summary>What there is to say about one call, or about a line's findings.</summary>
internal sealed record Section(string Title, List<(string Label, string Text)> Rows)
{
    private const int LabelWidth = 10;

    public void Write(Terminal terminal)
    {
        terminal.Line();
        terminal.Line(Title, Styles.Strong);
        Rows.ForEach(row => terminal.Line(("  " + row.Label.PadRight(LabelWidth), Styles.Faint), (row.Text, null)));
    }
}
