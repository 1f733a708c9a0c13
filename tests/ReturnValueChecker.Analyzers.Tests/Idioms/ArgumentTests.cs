namespace ReturnValueChecker.Analyzers.Tests.Idioms;

public class ArgumentTests
{
    [Fact]
    public Task A_read_whose_count_is_known() => Marked.Check("""
        class Code(Stream input, byte[] buffer, byte[] other, int size)
        {
            void Known()
            {
                input.Read(buffer, 0, 0);
                input.Read(Span<byte>.Empty);
                input.Read(Array.Empty<byte>());
                input.Read([]);
                input.ReadAtLeast(buffer, buffer.Length);
                input.ReadAtLeast(buffer.AsSpan(), buffer.Length);
                input.ReadAtLeast(buffer.AsSpan(2, size), size);
                input.ReadAtLeast(buffer.AsSpan()[..size], size);
                Span<byte> header = stackalloc byte[4];
                input.ReadAtLeast(header, 4);
                var trailer = new byte[8];
                input.ReadAtLeast(trailer, 8);
            }

            void Unknown()
            {
                input.Read(buffer, 0, buffer.Length); //! RVC0001
                input.ReadAtLeast(buffer, 1); //! RVC0001
                input.ReadAtLeast(buffer, other.Length); //! RVC0001
                input.ReadAtLeast(buffer.AsSpan(size), size); //! RVC0001
                input.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false); //! RVC0001
            }
        }
        """);

    [Fact]
    public Task A_call_that_is_told_to_throw() => Marked.Expect(
        """
        class Code
        {
            bool Check(bool throwIfInvalid) => true;
            [MustUseReturnValues] int Load(bool throwOnError) => 0;

            void Run(bool strict)
            {
                Type.GetType("Code", throwOnError: true);
                Check(true);
                Type.GetType("Code", throwOnError: false, ignoreCase: true); //! RVC0001
                Check(strict); //! RVC0001
                Load(true); //! RVC0001
            }
        }
        """,
        Setup.Facts(Mode.Full));

    [Fact]
    public Task A_chain_on_a_temporary_must_be_finished() => Marked.Check(
        """
        class Entry { public Entry Text() => this; public void Log() { } public static Entry Start() => null; public static Entry Current() => null; }
        class Code(Entry entry)
        {
            void Created() => new Entry().Text().Text(); //! RVC0001
            void Started() => Entry.Start().Text(); //! RVC0001
            void Kept() { entry.Text().Text(); Entry.Current().Text(); Entry.Start().Text().Log(); }
        }
        """,
        """{ "version": 1, "mustFinish": ["T:Entry"], "mustUse": ["M:Entry.Start"] }""");

    [Fact]
    public Task A_command_that_a_batch_queues_or_that_is_told_to_forget() => Marked.Check(
        """
        enum Flags { None, FireAndForget }
        interface ICommands { Task SetAsync(Flags flags = Flags.None); }
        interface IBatch : ICommands { }
        interface ITransaction : IBatch { Task ExecuteAsync(); }
        class Code(ICommands database, ITransaction transaction)
        {
            void Queued() { transaction.SetAsync(); database.SetAsync(Flags.FireAndForget); }
            void Sent() => database.SetAsync(); //! RVC0002
            void Executed() => transaction.ExecuteAsync(); //! RVC0002
        }
        """,
        """{ "version": 1, "fireAndForget": ["T:IBatch"] }""");

    [Fact]
    public Task A_constructor_that_registers_its_object() => Marked.Check(
        """
        class Part { }
        class Shelf(Part parent) : Part { }
        class Node { [IgnorableReturnValue] public Node(Node parent) { } public Node() { } }
        class Leaf(Node parent) : Node(parent) { }
        class Code
        {
            void Run(Part part, Node node)
            {
                new Part(); new Shelf(part); new Node(node); new Leaf(node);
                new Node(); //! RVC0003
                new Code(); //! RVC0003
            }
        }
        """,
        """{ "version": 1, "ignorable": ["T:Part"] }""");
}
