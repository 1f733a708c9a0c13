using System.Text;
using System.Xml;
using System.Xml.Linq;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>A project or configuration file that is edited as text, so that every byte that an edit does not touch stays.</summary>
internal sealed class XmlFile
{
    private readonly string path;
    private readonly Encoding encoding;

    public XmlFile(string path, byte[] bytes)
    {
        this.path = path;
        encoding = EncodingOf(bytes);
        Text = encoding.GetString(bytes);
        Root = Parse();
    }

    /// <summary>With the byte-order mark, if the file has one.</summary>
    public string Text { get; private set; }

    /// <summary>Read again after each edit, which leaves earlier elements stale.</summary>
    public XElement Root { get; private set; }

    public byte[] Bytes => encoding.GetBytes(Text);

    public static XmlFile Read(string path) => new(path, File.ReadAllBytes(path));

    /// <summary>MSBuild's names have any letter case, and may be in its old namespace.</summary>
    public static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Adds a last child, laid out as its neighbours are.</summary>
    public void Append(XElement parent, XElement child)
    {
        var layout = new XmlLayout(Text, Root);
        var (contentStart, contentEnd, isEmptyTag) = layout.ContentOf(parent);
        var outer = layout.IndentationOf(parent);
        var gap = XmlLayout.SeparatesChildren(parent) ? layout.LineBreak : "";
        var added = gap + layout.LineBreak + layout.Format(child, layout.IndentationWithin(parent));
        var last = contentStart + Text.AsSpan(contentStart..contentEnd).TrimEnd().Length;
        if (isEmptyTag)
        {
            var tagEnd = Text.AsSpan(..(contentStart - "/>".Length)).TrimEnd().Length;
            Replace(tagEnd, contentStart, $">{added}{layout.LineBreak}{outer}</{parent.Name.LocalName}>");
        }
        else
        {
            Replace(last, last, Text.AsSpan(last..contentEnd).ContainsAny('\r', '\n') ? added : added + layout.LineBreak + outer);
        }
    }

    /// <summary>Replaces the text of an element that has some. The value needs no escaping.</summary>
    public void SetValue(XElement element, string value)
    {
        var (start, end, _) = new XmlLayout(Text, Root).ContentOf(element);
        Replace(start, end, value);
    }

    // Latin-1 gives every byte back as it was, whatever code page it stands for, and all that is added is ASCII.
    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
    };

    private void Replace(int start, int end, string text)
    {
        Text = Text[..start] + text + Text[end..];
        Root = Parse();
    }

    private XElement Parse()
    {
        try
        {
            using var reader = XmlLayout.Reader(Text);
            return XDocument.Load(reader, LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace).Root!;
        }
        catch (XmlException exception)
        {
            throw new ToolException($"{Prose.Quote(Paths.ForDisplay(path))} is not valid XML: {Prose.Sentence(exception.Message)}Mend it first.");
        }
    }
}
