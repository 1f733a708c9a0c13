// Checking/Rehearsal.cs checks this file, and nothing runs it. It should hold the C# that most projects use, and stay short.
using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;
using System.Threading.Tasks;

namespace Library.Loans;

public enum Condition
{
    Good,
    Worn = 2,
}

public sealed record Book(string Title, int Year)
{
    public Condition Condition { get; init; } = Condition.Good;
}

public interface IShelf<T> : IDisposable
    where T : class
{
    event EventHandler? Changed;

    Task<T?> FindAsync(string title, CancellationToken cancellation = default);
}

public abstract class Room(string name)
{
    protected const int MostBooks = 100;

    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    public override string ToString() => $"{Name} holds at most {MostBooks:N0} books";
}

/// <summary>Lends each <see cref="Book"/> to one reader at a time.</summary>
public class Shelf : Room, IShelf<Book>
{
    private static readonly string[] Articles = { "The", "A" };

    private readonly List<Book> books = [];
    private readonly Dictionary<string, int> loans = new(StringComparer.Ordinal);
    private readonly HashSet<string> readers = new HashSet<string>();
    private int visits;

    public Shelf(IEnumerable<Book> stock)
        : base("Main") => books.AddRange(stock);

    public event EventHandler? Changed;

    public async Task<Book?> FindAsync(string title, CancellationToken cancellation = default)
    {
        await Task.Delay(1, cancellation).ConfigureAwait(false);
        Interlocked.Increment(ref visits);
        var wanted = title.Trim().ToUpperInvariant();
        return books.Where(book => book.Title.StartsWith(wanted)).OrderBy(book => book.Year).FirstOrDefault();
    }

    public async Task<int> LendAsync(string reader, params string[] titles)
    {
        var finding = titles.Select(title => FindAsync(title)).ToList();
        foreach (var book in await Task.WhenAll(finding))
        {
            if (book is not { Year: > 1900 } || !loans.TryGetValue(book.Title, out var count))
            {
                continue;
            }

            lock (loans)
            {
                loans[book.Title] = Math.Max(count, 0) + 1;
                readers.Add(reader);
            }
        }

        Changed?.Invoke(this, EventArgs.Empty);
        return loans.Count(loan => loan.Value > 0);
    }

    [SuppressMessage("Style", "IDE0060")]
    public (string Text, bool IsSaved) Save(string folder)
    {
        var text = new StringBuilder();
        for (var i = 0; i < books.Count; i++)
        {
            text.Append(i).Append(' ').AppendLine(Describe(books[i] with { Condition = Condition.Worn }));
        }

        try
        {
            using var writer = new StreamWriter(Path.Combine(folder, Name + ".txt")) { AutoFlush = true };
            writer.Write(text);
            return (text.ToString(), true);
        }
        catch (IOException exception) when (exception.HResult != 0)
        {
            return (string.Empty, false);
        }

        static string Describe(Book book) => book.Year switch
        {
            0 => "undated",
            < 1900 => "rare",
            _ => string.IsNullOrEmpty(book.Title) ? Articles[0] : book.Title,
        };
    }

    public IEnumerable<string> Readers()
    {
        foreach (var reader in readers)
        {
            reader.Trim();
            yield return reader;
        }
    }

    public void Dispose()
    {
        LendAsync("nobody");
        Save((string)Articles.GetValue(0)!);
        Task.Run(books.Clear).Wait();
    }
}
