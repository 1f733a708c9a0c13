using System.Text;
using System.Xml.Linq;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

public class XmlFileTests
{
    [Theory]
    [InlineData("<P>\n  <A />«\n  <G>\n    <X>1</X>\n  </G>»\n</P>\n")]
    [InlineData("<P>\r\n\t<A />«\r\n\t<G>\r\n\t\t<X>1</X>\r\n\t</G>»\r\n</P>")]
    [InlineData("<P>\n\n    <A />\n\n    <B />«\n\n    <G>\n        <X>1</X>\n    </G>»\n\n</P>\n")]
    [InlineData("<?xml version='1.0'?>\n<P xmlns='old' a='>'>\n  <A/> <!-- </P> -->«\n  <G>\n    <X>1</X>\n  </G>»\n</P>\n<!-- </P> -->")]
    [InlineData("<P><A/>«\n  <G>\n    <X>1</X>\n  </G>\n»</P>\n")]
    public void An_element_is_added_in_the_layout_of_the_file(string markup)
    {
        var file = new XmlFile("a.props", Encoding.UTF8.GetBytes(string.Concat(markup.Split('«').Select(part => part.Split('»')[^1]))));
        file.Append(file.Root, new("G", new XElement("X", 1)));
        Assert.Equal(markup.Replace("«", "").Replace("»", ""), file.Text);
    }

    [Fact]
    public void An_empty_tag_is_opened_and_a_value_is_replaced()
    {
        var file = new XmlFile("a.props", "<P>\n  <S a='/>' />\n  <m b='>'> old </m>\n</P>"u8.ToArray());
        file.Append(file.Root.Element("S"), new("X"));
        file.SetValue(XmlFile.Children(file.Root, "M").Single(), "new");
        Assert.Equal("<P>\n  <S a='/>'>\n    <X />\n  </S>\n  <m b='>'>new</m>\n</P>", file.Text);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("iso-8859-1", false)]
    public void The_encoding_stays(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Saved(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
        var file = new XmlFile("a.props", Saved("<P><!-- é -->\n</P>"));
        file.Append(file.Root, new("X", new XAttribute("a", "Ж<")));
        Assert.Equal(Saved("<P><!-- é -->\n  <X a=\"&#x416;&lt;\" />\n</P>"), file.Bytes);
    }

    [Fact]
    public void A_broken_file_is_named() =>
        Assert.Contains("a.props' is not valid XML", Assert.Throws<ToolException>(() => new XmlFile("a.props", "<P>"u8.ToArray())).Message, StringComparison.Ordinal);
}
