namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class MessageTests
{
    private static readonly (string Statement, string Method, string Reason)[] Classics =
    [
        ("text.Replace('a', 'b')", "String.Replace", "The string is not changed: the method returns a new one"),
        ("text.Contains('a')", "String.Contains", "Strings are immutable, so the call changes nothing"),
        ("due.AddDays(1)", "DateTime.AddDays", "The value is not changed: the method returns a new one"),
        ("Math.Abs(-1)", "Math.Abs", "The arguments are not changed: the method returns the answer"),
        ("int.TryParse(text, out _)", "Int32.TryParse", "Only the result says whether the input was valid"),
        ("ids.Add(1)", "ImmutableArray.Add", "An immutable collection never changes, so the result is all that the call gives"),
        ("ids.ToBuilder().ToArray()", "Builder.ToArray", "The method is called for its result"),
        ("list.OrderBy(n => n)", "Enumerable.OrderBy", "The source keeps its order: the method returns a new sequence"),
        ("list.Append(1)", "Enumerable.Append", "Nothing is added to the source: the method returns a new sequence"),
        ("list.Contains(1)", "List.Contains", "The call only answers a question, and changes nothing"),
        ("file.Read(null, 0, 1)", "FileStream.Read", "Fewer bytes may have been read than the buffer holds"),
        ("File.Create(text)", "File.Create", "The file stays open, and locked, until the returned object is disposed"),
        ("gate.Wait(100)", "SemaphoreSlim.Wait", "The wait may have timed out, and then the semaphore is not held"),
        ("Task.Delay(1).Wait(100)", "Task.Wait", "Only the result says whether the wait timed out"),
        ("socket.ReceiveAsync(new SocketAsyncEventArgs())", "Socket.ReceiveAsync", "If the operation completed at once, the Completed event is never raised"),
        ("RSA.Create().VerifyHash(new byte[0], new byte[0], default, null)", "RSA.VerifyHash", "A failed check does not throw: it returns false"),
    ];

    [Fact]
    public async Task A_classic_bug_is_explained_in_words_that_fit_it()
    {
        var calls = new Calls(
            "System.Collections.Immutable System.Net.Sockets System.Security.Cryptography",
            "string text; DateTime due; ImmutableArray<int> ids; List<int> list; FileStream file; SemaphoreSlim gate; Socket socket;");

        Assert.Equal(
            Classics.Select(bug => $"The result of '{bug.Method}' is dropped. {bug.Reason}. Use it, or discard it with '_ ='."),
            await calls.Messages(string.Join('\n', Classics.Select(bug => bug.Statement))));
    }
}
