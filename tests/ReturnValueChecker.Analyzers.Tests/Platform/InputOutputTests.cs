namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class InputOutputTests
{
    [Fact]
    public Task Files_and_streams() => new Calls(
        "System.IO.Compression System.IO.Pipelines",
        """
        string path; FileInfo file; FileStream stream; MemoryStream memory; BinaryReader binary; StreamReader reader; ZipArchive zip; Pipe pipe; byte[] bytes; char[] chars;
        """).Expect(
        bugs: """
            stream.Read(bytes)
            await stream.ReadAsync(bytes, 0, 1)
            binary.Read(bytes, 0, 1)
            reader.Read(chars, 0, 1)
            binary.PeekChar()
            memory.ToArray()
            File.OpenWrite(path)
            file.CreateText()
            await File.ReadAllTextAsync(path)
            Directory.Exists(path)
            Directory.GetFiles(path)
            Path.ChangeExtension(path, "x")
            Path.GetTempFileName()
            await pipe.Reader.ReadAsync()
            """,
        harmless: """
            stream.ReadByte()
            stream.BeginRead(bytes, 0, 1, null, null)
            memory.Read(bytes, 0, 1)
            binary.ReadInt32()
            binary.ReadBytes(4)
            reader.Read()
            await reader.ReadLineAsync()
            reader.ReadToEnd()
            reader.Peek()
            pipe.Reader.TryRead(out _)
            file.CopyTo(path)
            file.Directory.CreateSubdirectory(path)
            zip.CreateEntry("folder/")
            zip.CreateEntryFromFile(path, path)
            await pipe.Writer.FlushAsync()
            await pipe.Writer.WriteAsync(bytes)
            """,
        droppedTasks: """
            File.WriteAllTextAsync(path, path)
            pipe.Writer.FlushAsync()
            stream.DisposeAsync()
            """);

    [Fact]
    public Task Networking() => new Calls(
        "System.Net System.Net.Http System.Net.Http.Json System.Net.Sockets System.Net.WebSockets",
        """
        string url; HttpClient http; HttpRequestMessage request; HttpResponseMessage response; Socket socket; SocketAsyncEventArgs operation; UdpClient udp; WebSocket web;
        IPAddress address; byte[] bytes;
        """).Expect(
        bugs: """
            await http.GetAsync(url)
            await http.GetFromJsonAsync<int>(url)
            await response.Content.ReadAsStringAsync()
            socket.Receive(bytes)
            await socket.ReceiveAsync(bytes)
            socket.SendAsync(operation)
            await web.ReceiveAsync(bytes, default)
            address.MapToIPv4()
            IPAddress.TryParse(url, out _)
            """,
        harmless: """
            await http.PostAsJsonAsync(url, 1)
            await http.DeleteAsync(url)
            await http.SendAsync(request)
            response.EnsureSuccessStatusCode()
            request.Headers.Remove(url)
            request.Headers.TryAddWithoutValidation(url, url)
            request.Headers.UserAgent.TryParseAdd(url)
            response.Headers.TryGetValues(url, out _)
            socket.Send(bytes)
            await socket.SendAsync(bytes)
            socket.BeginAccept(null, null)
            await udp.SendAsync(bytes, 1)
            address.TryWriteBytes(bytes, out _)
            """,
        droppedTasks: """
            http.PostAsync(url, null)
            """);
}
