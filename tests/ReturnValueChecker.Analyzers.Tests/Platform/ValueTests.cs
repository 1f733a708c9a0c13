namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class ValueTests
{
    [Fact]
    public Task Strings_dates_and_numbers() => new Calls(
        "System.Globalization System.Numerics",
        """
        string text; DateTime due; DateOnly day; DateTimeOffset stamp; TimeSpan span; decimal price; Guid id; Uri uri; Vector3 vector; BigInteger big;
        char[] chars; byte[] bytes; Random random; Action handlers; IServiceProvider services; IObservable<int> events; WeakReference<string> weak;
        """).Expect(
        bugs: """
            text.Trim()
            text.PadLeft(4)
            text.ToUpperInvariant()
            text.Split(',')
            string.Format("{0}", text)
            string.IsNullOrEmpty(text)
            text.Equals("a")
            char.ToUpper('a')
            CultureInfo.InvariantCulture.TextInfo.ToTitleCase(text)
            due.AddDays(1)
            due.ToUniversalTime()
            DateTime.SpecifyKind(due, DateTimeKind.Utc)
            day.AddMonths(1)
            stamp.ToOffset(span)
            span.Add(span)
            Math.Round(price, 2)
            decimal.Round(price)
            int.Clamp(1, 2, 3)
            Vector3.Normalize(vector)
            BigInteger.Pow(big, 2)
            Convert.ToInt32(text)
            double.TryParse(text, out _)
            Enum.TryParse<DayOfWeek>(text, out _)
            Uri.TryCreate(text, UriKind.Absolute, out _)
            Uri.EscapeDataString(text)
            Guid.NewGuid()
            random.Next()
            Delegate.Combine(handlers, handlers)
            Array.IndexOf(chars, 'a')
            chars.Clone()
            text.AsSpan().Trim()
            text.AsSpan().TryCopyTo(chars)
            Environment.ExpandEnvironmentVariables(text)
            """,
        harmless: """
            Console.ReadLine()
            text.GetType()
            Console.ReadKey(true)
            GC.GetTotalMemory(true)
            string.Intern(text)
            handlers.DynamicInvoke()
            services.GetService(typeof(string))
            events.Subscribe(null)
            weak.TryGetTarget(out _)
            AppContext.TryGetSwitch(text, out _)
            price.TryFormat(chars, out _)
            id.TryWriteBytes(bytes)
            BitConverter.TryWriteBytes(bytes, 1L)
            text.AsSpan().ToLowerInvariant(chars)
            Math.DivRem(7, 2, out _)
            Matrix4x4.Invert(default, out _)
            """);

    [Fact]
    public Task Text_and_buffers() => new Calls(
        "System.Buffers System.Buffers.Binary System.Buffers.Text System.Net System.Text System.Text.RegularExpressions",
        """
        string text; StringBuilder builder; Regex regex; Match match; byte[] bytes; char[] chars; ReadOnlySequence<byte> sequence;
        ref SequenceReader<byte> Reader => throw null;
        """)
    {
        Types = """
            [MustUseReturnValues] static class Extensions { public static StringBuilder Indent(this StringBuilder builder, int depth) => builder; }
            """,
    }.Expect(
        bugs: """
            builder.ToString()
            regex.Replace(text, "")
            regex.IsMatch(text)
            match.NextMatch()
            Encoding.UTF8.GetBytes(text)
            Encoding.UTF8.GetString(bytes)
            WebUtility.HtmlEncode(text)
            sequence.Slice(1)
            ArrayPool<byte>.Shared.Rent(1)
            BinaryPrimitives.ReverseEndianness(1)
            BinaryPrimitives.TryWriteInt32BigEndian(bytes, 1)
            Utf8Parser.TryParse(bytes, out int _, out _)
            Base64.DecodeFromUtf8InPlace(bytes, out _)
            """,
        harmless: """
            builder.Append(1).AppendLine()
            builder.AppendJoin(',', 1, 2)
            builder.Insert(0, text)
            builder.Clear()
            builder.EnsureCapacity(9)
            builder.Indent(2)
            Encoding.UTF8.GetBytes(text, bytes)
            Encoding.UTF8.GetBytes(text, 0, 1, bytes, 0)
            Encoding.ASCII.GetChars(bytes, 0, 1, chars, 0)
            Utf8Formatter.TryFormat(1, bytes, out _)
            Rune.TryCreate('a', 'b', out _)
            Reader.AdvancePast(0)
            Reader.TryRead(out _)
            """);
}
