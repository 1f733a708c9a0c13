using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Where the elements of a document stand in its text, and how its author lays them out.</summary>
internal sealed partial class XmlLayout(string text, XElement root)
{
    private const char ByteOrderMark = '\uFEFF';
    private const string UsualStep = "  ";

    private readonly List<int> lineStarts =
        [text.StartsWith(ByteOrderMark) ? 1 : 0, .. LineBreaks().Matches(text).Select(found => found.Index + found.Length)];

    public string LineBreak { get; } = LineBreaks().Match(text) is { Success: true } first ? first.Value : Environment.NewLine;

    private string Step => root.Elements().Select(IndentationOf).FirstOrDefault(indentation => indentation.Length > 0) ?? UsualStep;

    public static XmlReader Reader(string text) =>
        XmlReader.Create(new StringReader(text.TrimStart(ByteOrderMark)), new() { DtdProcessing = DtdProcessing.Ignore });

    /// <summary>What stands between the element's tags. For <c>&lt;a /&gt;</c>, that is nothing, at its end.</summary>
    public (int Start, int End, bool IsEmptyTag) ContentOf(XElement element)
    {
        var name = Offset(element);
        var start = name + RestOfTag().Match(text, name).Length;
        using var reader = Reader(text);
        while (reader.Read() && !(reader.NodeType == XmlNodeType.Element && Offset((IXmlLineInfo)reader) == name))
        {
        }

        if (reader.IsEmptyElement)
        {
            return (start, start, true);
        }

        for (var depth = reader.Depth; reader.Read() && reader.Depth > depth;)
        {
        }

        return (start, Offset((IXmlLineInfo)reader) - "</".Length, false);
    }

    /// <summary>Empty when something else comes first on its line.</summary>
    public string IndentationOf(XElement element) =>
        text[lineStarts[((IXmlLineInfo)element).LineNumber - 1]..(Offset(element) - 1)] is var before && string.IsNullOrWhiteSpace(before)
            ? before
            : "";

    public string IndentationWithin(XElement parent) =>
        parent.Elements().Select(IndentationOf).LastOrDefault(indentation => indentation.Length > 0) ?? IndentationOf(parent) + Step;

    /// <summary>Whether a blank line stands before the last child.</summary>
    public static bool SeparatesChildren(XElement parent) =>
        parent.Elements().LastOrDefault()?.PreviousNode is XText blank && blank.Value.Count('\n') > 1;

    /// <summary>In ASCII, which every encoding has.</summary>
    public string Format(XElement element, string indentation)
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings
        {
            Encoding = Encoding.ASCII,
            OmitXmlDeclaration = true,
            Indent = true,
            IndentChars = Step,
            NewLineChars = "\n",
        };
        using (var writer = XmlWriter.Create(bytes, settings))
        {
            element.WriteTo(writer);
        }

        return indentation + Encoding.ASCII.GetString(bytes.ToArray()).Replace("\n", LineBreak + indentation, StringComparison.Ordinal);
    }

    [GeneratedRegex("\r\n?|\n")]
    private static partial Regex LineBreaks();

    // An attribute's value may hold a '>'.
    [GeneratedRegex("""\G([^>"']|"[^"]*"|'[^']*')*>""")]
    private static partial Regex RestOfTag();

    // The reader gives the place of a tag's name.
    private int Offset(IXmlLineInfo place) => lineStarts[place.LineNumber - 1] + place.LinePosition - 1;
}
