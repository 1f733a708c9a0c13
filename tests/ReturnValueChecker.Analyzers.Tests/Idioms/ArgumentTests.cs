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
