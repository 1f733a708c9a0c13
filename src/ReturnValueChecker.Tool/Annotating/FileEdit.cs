using System.Text;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>The changes to one file.</summary>
/// <param name="Changes">In the order of the text.</param>
internal sealed record FileEdit(string Path, SourceText Before, List<TextChange> Changes)
{
    public SourceText After => Before.WithChanges(Changes);

    /// <summary>
    /// Splices the changes into the file's bytes. Encoding the new text instead would alter whatever the compiler decoded loosely.
    /// </summary>
    public byte[] Apply(byte[] original)
    {
        var encoding = Before.Encoding ?? Encoding.UTF8;
        var start = original.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        if (encoding.GetString(original.AsSpan(start)) != Before.ToString())
        {
            throw new ToolException($"{Prose.Quote(Path)} changed while it was being analysed, so nothing was written. Run the command again.");
        }

        var offsets = ByteOffsets(original, start, encoding);
        using var result = new MemoryStream();
        var copied = 0;
        foreach (var change in Changes)
        {
            result.Write(original.AsSpan(copied..offsets[change.Span.Start]));
            result.Write(encoding.GetBytes(change.NewText!));
            copied = offsets[change.Span.End];
        }

        result.Write(original.AsSpan(copied));
        var bytes = result.ToArray();
        return encoding.GetString(bytes.AsSpan(start)) == After.ToString()
            ? bytes
            : throw new ToolException($"{Prose.Quote(Path)} cannot be edited in its encoding, {encoding.WebName}, so nothing was written. Save it as UTF-8.");
    }

    // Where each character starts, and then where the text ends.
    private static List<int> ByteOffsets(byte[] bytes, int start, Encoding encoding)
    {
        var decoder = encoding.GetDecoder();
        var characters = new char[encoding.GetMaxCharCount(4)];
        List<int> offsets = [start];
        for (var i = start; i < bytes.Length; i++)
        {
            // A byte that ends a broken sequence yields a replacement for that, and then its own character.
            for (var left = decoder.GetChars(bytes.AsSpan(i, 1), characters, flush: i == bytes.Length - 1); left > 0; left--)
            {
                offsets.Add(left == 1 ? i + 1 : i);
            }
        }

        return offsets;
    }
}
