namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class CollectionTests
{
    [Fact]
    public Task Collections() => new Calls(
        "System.Collections System.Collections.Concurrent System.Collections.Frozen System.Collections.Immutable",
        """
        List<int> list; HashSet<int> set; SortedSet<int> sorted; Dictionary<int, int> map; IDictionary<int, int> anyMap; LinkedList<int> links;
        Queue<Task> queue; PriorityQueue<int, int> heap; ArrayList untyped; BitArray bits; IEnumerator<int> cursor; ConcurrentDictionary<int, Task> cache;
        ConcurrentQueue<int> work; BlockingCollection<int> bounded; ImmutableList<int> fixedList; IImmutableSet<int> fixedSet; ImmutableArray<int> fixedArray;
        ImmutableQueue<int> fixedQueue; ImmutableHashSet<int>.Builder builder;
        """).Expect(
        bugs: """
            list.IndexOf(1)
            list.FindAll(n => n > 0)
            list.AsReadOnly()
            set.Overlaps(list)
            sorted.Reverse()
            map.ContainsKey(1)
            map.GetValueOrDefault(1)
            heap.Peek()
            bounded.TryAdd(1, 100)
            fixedList.Add(1)
            fixedList.Remove(1)
            fixedList.Clear()
            fixedSet.Add(1)
            fixedArray.Sort()
            fixedArray.RemoveAt(0)
            fixedQueue.Dequeue(out _)
            builder.ToImmutable()
            list.ToFrozenSet()
            """,
        harmless: """
            list.Remove(1)
            list.EnsureCapacity(9)
            set.Add(1)
            set.RemoveWhere(n => n > 0)
            sorted.Add(1)
            map.Remove(1, out _)
            anyMap.TryAdd(1, 1)
            anyMap.TryGetValue(1, out _)
            links.AddLast(1)
            queue.Dequeue()
            queue.TryPeek(out _)
            heap.EnqueueDequeue(1, 1)
            untyped.Add(1)
            bits.And(bits)
            cursor.MoveNext()
            cache.GetOrAdd(1, _ => Task.CompletedTask)
            cache.TryUpdate(1, null, null)
            work.TryDequeue(out _)
            bounded.TryAdd(1)
            bounded.Take()
            builder.Add(1)
            fixedSet.TryGetValue(1, out _)
            fixedArray.GetEnumerator().MoveNext()
            ImmutableInterlocked.Update(ref fixedList, old => old.Add(1))
            """);

    [Fact]
    public Task Queries() => new Calls(
        "System.Linq.Expressions",
        """
        List<int> list; IQueryable<int> query; IAsyncEnumerable<int> stream; Expression tree; ExpressionVisitor visitor;
        """).Expect(
        bugs: """
            list.OrderBy(n => n).ToList()
            list.Distinct()
            list.Concat(list)
            list.Select(n => list.Remove(n))
            list.AsEnumerable().Reverse()
            list.First()
            list.Any()
            list.AsParallel().Sum()
            query.Skip(1).Take(2)
            stream.Where(n => n > 0)
            await stream.ToListAsync()
            Expression.Not(tree)
            """,
        harmless: """
            list.TryGetNonEnumeratedCount(out _)
            visitor.Visit(tree)
            """);

    [Fact]
    public Task A_users_types_inherit_verdicts_and_nothing_else() => new Calls(
        "System.Collections",
        """
        Bag bag; Pipe pipe; Money money;
        """)
    {
        Types = """
            class Bag : HashSet<int>, ISet<int> { public new bool Add(int n) => true; public new bool Remove(int n) => true; public new bool Contains(int n) => true; }
            abstract class Pipe : Stream { public override int Read(byte[] to, int at, int count) => 0; public override long Seek(long to, SeekOrigin from) => 0; }
            class Money : ICloneable { public object Clone() => this; public Money Round() => this; public override string ToString() => ""; }
            namespace System.Linq { static class Extensions { public static int[] Log(this int[] items) => items; } }
            """,
    }.Expect(
        bugs: """
            bag.Contains(1)
            pipe.Read(null, 0, 1)
            money.ToString()
            money.Clone()
            """,
        harmless: """
            bag.Remove(1)
            bag.Add(1)
            pipe.Seek(0, SeekOrigin.Begin)
            money.Round()
            new[] { 1 }.Log()
            new Func<int>(() => 1)()
            """);
}
