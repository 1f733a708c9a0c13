namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class DataTests
{
    [Fact]
    public Task Json_and_xml() => new Calls(
        "System.Text.Json System.Text.Json.Nodes System.Xml System.Xml.Linq System.Xml.Schema System.Xml.XPath",
        """
        string text; JsonElement element; JsonObject json; JsonArray array; XmlDocument document; XmlElement node; XmlReader reader; XPathNavigator navigator;
        XElement tree; XmlSchemaSet schemas; ref Utf8JsonReader Tokens => throw null;
        """).Expect(
        bugs: """
            JsonSerializer.Serialize(text)
            JsonSerializer.Deserialize<int>(text)
            element.Clone()
            element.TryGetInt32(out _)
            json.DeepClone()
            Tokens.GetString()
            document.CreateElement(text)
            document.ImportNode(node, true)
            node.SelectSingleNode(text)
            reader.GetAttribute(text)
            reader.ReadContentAsBase64(null, 0, 1)
            navigator.AppendChild()
            XDocument.Load(text)
            tree.Elements()
            """,
        harmless: """
            element.TryGetProperty(text, out _)
            json.Remove(text)
            json.TryAdd(text, 1)
            array.Remove(json)
            Tokens.Read()
            Tokens.TrySkip()
            document.AppendChild(node)
            node.RemoveChild(node)
            node.SetAttribute(text, text, text)
            node.Attributes.Append(null)
            reader.MoveToContent()
            reader.ReadToFollowing(text)
            await reader.ReadAsync()
            navigator.MoveToFirstChild()
            schemas.Add(text, text)
            XmlConvert.VerifyName(text)
            """);

    [Fact]
    public Task Databases() => new Calls(
        "System.ComponentModel.DataAnnotations System.Data System.Data.Common System.Transactions",
        """
        DbConnection connection; DbCommand command; IDbCommand anyCommand; DbDataReader reader; DbDataAdapter adapter; DbCommandBuilder builder; DataTable table;
        DataSet set; IValidatableObject order; List<ValidationResult> errors;
        """).Expect(
        bugs: """
            connection.BeginTransaction()
            await connection.BeginTransactionAsync()
            command.ExecuteReader()
            command.CreateParameter()
            reader.GetInt32(0)
            table.NewRow()
            table.Select("Id > 1")
            table.DefaultView.ToTable()
            order.Validate(null)
            """,
        harmless: """
            command.ExecuteNonQuery()
            await command.ExecuteNonQueryAsync()
            anyCommand.ExecuteScalar()
            command.Parameters.Add(1)
            reader.Read()
            await reader.NextResultAsync()
            reader.GetValues([])
            adapter.Fill(table)
            adapter.Update(set)
            builder.GetUpdateCommand()
            table.Columns.Add("Id")
            table.Rows.Add(1, 2)
            set.Tables.Add("Orders")
            set.ReadXml("orders.xml")
            Transaction.Current.EnlistVolatile(null, default)
            Validator.TryValidateObject(order, null, errors)
            """,
        droppedTasks: """
            command.ExecuteNonQueryAsync()
            """);
}
