namespace ReturnValueChecker.Analyzers.Tests.Idioms;

public class ProbeTests
{
    [Fact]
    public Task A_call_whose_failure_is_observed_is_a_probe() => Marked.Check("""
        using System.Text.Json;
        using System.Text.RegularExpressions;
        class Code(string text, bool wide, JsonElement settings)
        {
            string Branches() { try { if (wide) Convert.ToUInt64(text, 2); else Convert.ToByte(text, 2); } catch (FormatException e) { return e.Message; } return null; }
            void Instance() { try { settings.GetProperty("a"); } catch (KeyNotFoundException) { wide = true; } }
            string Created() { try { new Uri(text); return string.Empty; } catch (UriFormatException e) { return e.Message; } }
            bool Success() { try { Regex.IsMatch("", text); return true; } catch { } return false; }
            bool Failure() { try { Guid.Parse(text); Version.Parse(text); } catch (Exception) { return false; } return true; }
            string Input() { try { var trimmed = text.Trim(); JsonDocument.Parse(trimmed); return trimmed; } catch { return null; } }
            void Rethrown() { try { Path.GetFullPath(text); } catch (Exception e) { throw new ArgumentException("path", e); } }
            void ThenUsed() { try { new Uri(text); Console.WriteLine(text); } catch (UriFormatException) { Console.WriteLine("bad"); } }
            void Loop(string[] all) { foreach (var one in all) { try { int.Parse(one); } catch { continue; } Console.WriteLine(one); } }
            async Task<bool> Awaited() { try { await File.ReadAllTextAsync(text); return true; } catch (IOException) { return false; } }
            void Expected() { try { text.Substring(9); throw new InvalidOperationException(); } catch (ArgumentException) { } }
        }
        """);

    [Fact]
    public Task The_bugs_that_look_like_one_are_reported() => Marked.Check("""
        using System.Text.Json;
        [MustUseWhenReturned] class Outcome { }
        class Code(string text, int[] sizes, Stream input, byte[] buffer, Func<Outcome> save, DateTime due, SemaphoreSlim gate)
        {
            void Swallowed() { try { JsonSerializer.Deserialize<int[]>(text); } catch (JsonException) { } } //! RVC0001
            void Logged() { try { JsonSerializer.Deserialize<int[]>(text); } catch (Exception e) { Console.WriteLine(e); throw; } } //! RVC0001
            int[] Returned() { try { JsonSerializer.Deserialize<int[]>(text); return sizes; } catch (JsonException) { return null; } } //! RVC0001
            void Used() { try { JsonSerializer.Deserialize<int[]>(text); Console.WriteLine(sizes); } catch (JsonException) { return; } } //! RVC0001
            bool Copy() { try { due.AddDays(1); } catch { return false; } return true; } //! RVC0001
            bool Trimmed() { try { text.Trim(); return true; } catch (IOException) { return false; } } //! RVC0001
            bool Count() { try { input.Read(buffer, 0, 4); return true; } catch (IOException) { return false; } } //! RVC0001
            bool Status() { try { int.TryParse(text, out _); return true; } catch { return false; } } //! RVC0001
            bool Typed() { try { save(); return true; } catch { return false; } } //! RVC0001
            bool Lazy() { try { sizes.Select(size => 1 / size); return true; } catch { return false; } } //! RVC0001
            bool Opened() { try { File.Create(text); return true; } catch (IOException) { return false; } } //! RVC0001
            bool Waited() { try { gate.Wait(1); return true; } catch (OperationCanceledException) { return false; } } //! RVC0001
            bool Unawaited() { try { File.ReadAllTextAsync(text); return true; } catch (IOException) { return false; } } //! RVC0002
            bool Unthrown() { try { new IOException(text); return true; } catch { return false; } } //! RVC0003
        }
        """);
}
