namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class OtherFrameworkTests
{
    [Fact]
    public Task Net_framework() => new Calls(
        "System.Data.SqlClient System.Diagnostics System.Windows.Threading",
        """
        string text; List<int> list; Stream stream; SqlCommand command; SqlDataAdapter adapter; PerformanceCounter counter; KeyedByTypeCollection<object> behaviors;
        Dispatcher dispatcher; System.ComponentModel.ICollectionView view; System.Drawing.Graphics graphics;
        """)
    {
        Framework = Frameworks.NetFramework,
    }.Expect(
        bugs: """
            text.Trim()
            list.OrderBy(n => n)
            stream.Read(null, 0, 1)
            command.ExecuteReader()
            """,
        harmless: """
            list.Remove(1)
            command.ExecuteNonQuery()
            command.Parameters.AddWithValue("id", 1)
            new SqlCommandBuilder(adapter)
            counter.Increment()
            counter.NextValue()
            behaviors.Remove<string>()
            dispatcher.BeginInvoke(new Action(() => { }))
            view.MoveCurrentToFirst()
            graphics.Save()
            """);

    [Fact]
    public Task Net_standard_with_packages() => new Calls(
        "System.Collections.Immutable System.Text.Json",
        """
        string text; ImmutableArray<int> ids; ImmutableArray<int>.Builder builder; JsonElement element; DateTime due;
        """)
    {
        Framework = Frameworks.NetStandard,
    }.Expect(
        bugs: """
            due.AddDays(1)
            text.AsSpan().Slice(1)
            ids.Add(1)
            JsonSerializer.Serialize(text)
            """,
        harmless: """
            builder.Remove(1)
            element.TryGetProperty(text, out _)
            text.AsSpan().GetEnumerator().MoveNext()
            """);

    [Fact]
    public Task Desktop() => new Calls(
        "System.Windows.Threading",
        """
        string text; Dispatcher dispatcher; System.Windows.Forms.Form form; Microsoft.Win32.OpenFileDialog dialog;
        """)
    {
        Framework = Frameworks.Desktop,
    }.Expect(
        bugs: """
            dispatcher.Invoke(() => text.Trim())
            form.Bounds.IntersectsWith(default)
            """,
        harmless: """
            dispatcher.BeginInvoke(() => { })
            dispatcher.BeginInvoke(DispatcherPriority.Input, new Action(() => { }))
            dispatcher.InvokeAsync(() => text = "")
            await dispatcher.InvokeAsync(() => text = "")
            dispatcher.Invoke(() => text = "")
            new System.Windows.Application()
            form.BeginInvoke(() => { })
            form.Invoke(() => text = "")
            form.InvokeAsync(() => { })
            form.ShowDialog()
            dialog.ShowDialog()
            """,
        droppedTasks: """
            Dispatcher.Yield()
            await dispatcher.InvokeAsync(async () => await Task.Delay(1))
            """);
}
