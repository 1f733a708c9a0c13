namespace ReturnValueChecker.Analyzers.Tests;

public class StrictTests
{
    private const string Model = """{ "version": 1, "ignorable": ["M:IOrders.Save"], "mustUseInStrict": ["M:IOrders.Save"] }""";

    private const string Code = """
        interface IOrders { int Save(); }
        class Orders : IOrders { public int Save() => 0; }
        class Lookup : Dictionary<int, int> { [IgnorableReturnValue] public new bool TryGetValue(int key, out int value) => (value = 0) > 0; }
        class Code(Dictionary<int, int> map, System.Xml.XmlReader reader, System.IO.Pipelines.PipeWriter pipe, Stream file, string text)
        {
            async Task Statuses(Orders orders, Lookup lookup, System.Data.Common.DbCommand command, IObservable<int> changes, CancellationToken token)
            {
                map.TryAdd(1, 1); //! RVC0010
                map.TryGetValue(1, out _); //! RVC0010
                reader.ReadToDescendant("a"); //! RVC0010
                await pipe.FlushAsync(); //! RVC0010
                command.ExecuteNonQuery(); //! RVC0010
                changes.Subscribe(null); //! RVC0010
                token.Register(() => { }); //! RVC0010
                orders.Save(); //! RVC0010
                lookup.TryGetValue(1, out _);
                new System.Text.StringBuilder().Append(1);
                _ = map.TryAdd(1, 1);
            }

            async Task Discards()
            {
                _ = file.FlushAsync(); //! RVC0011
                _ = file?.FlushAsync().ConfigureAwait(false); //! RVC0011
                _ = await file.ReadAsync(new byte[1]); //! RVC0011
                _ = text.Trim(); //! RVC0011
                var unused = int.TryParse(text, out _); //! RVC0011
                _ = "// no comment".Trim(); //! RVC0011

                _ = file.FlushAsync(); // The caller flushes again.

                // Zero is the default.
                _ = int.TryParse(text, out _);
                _ = text
                    .Trim(); /* It only throws on null. */

                _ = await Task.WhenAny(file.FlushAsync());
                _ = text.Length;
                _ = new object();
            }
        }
        """;

    [Fact]
    public Task Strict_reports_statuses_subscriptions_and_discards_with_no_reason()
    {
        var facts = Setup.Facts(Mode.Check, Model);
        facts.IsStrict = true;
        return Marked.Expect(Code, facts);
    }

    [Fact]
    public async Task It_is_off_by_default() => Assert.Empty(await Marked.Compile(Code, Setup.Facts(Mode.Full, Model)).Findings());
}
