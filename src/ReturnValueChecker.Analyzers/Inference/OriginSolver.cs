namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>
/// Finds the origins of methods that call and override each other, in source or in IL. Each starts at
/// <see cref="Origin.Nothing"/> and only widens, so recursion settles on the narrowest answer that holds.
/// </summary>
public sealed class OriginSolver<TKey>(IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private readonly Dictionary<TKey, Node> nodes = new(comparer);
    private readonly Queue<Node> pending = new();
    private Node? reader;

    /// <summary>Adds a method, or one more version of it: all target frameworks must agree.</summary>
    /// <param name="body">Works out the body's origin, with <see cref="OfCall"/> for its calls. An abstract method has none.</param>
    public void Add(TKey method, bool isOverridable, Func<Origin>? body)
    {
        if (!nodes.TryGetValue(method, out var node))
        {
            nodes[method] = node = new();
        }

        node.IsOverridable |= isOverridable;
        if (body is not null)
        {
            node.Bodies.Add(body);
        }
    }

    /// <summary>
    /// Says, once all methods are added, that a call to one method may run another. One that was not added may return anything.
    /// </summary>
    public void AddOverride(TKey method, TKey implementation)
    {
        if (!nodes.TryGetValue(method, out var overridden))
        {
            return;
        }

        if (nodes.TryGetValue(implementation, out var node))
        {
            node.Bases.Add(overridden);
        }
        else
        {
            overridden.Bodies.Add(static () => Origin.Other);
        }
    }

    /// <summary>What the method and all its overrides return.</summary>
    public Origin Of(TKey method) => nodes.TryGetValue(method, out var node) ? node.WithOverrides : Origin.Other;

    /// <summary>What a call returns, as far as is known yet; null for a method that was not added.</summary>
    public Origin? OfCall(TKey method, bool isVirtual)
    {
        if (!nodes.TryGetValue(method, out var node))
        {
            return null;
        }

        if (reader is not null)
        {
            _ = node.Readers.Add(reader);
        }

        return !isVirtual ? node.Own : node.IsImplementedElsewhere ? Origin.Other : node.WithOverrides;
    }

    public void Solve()
    {
        Enqueue(nodes.Values);
        Drain();

        // When nothing in sight implements a method but stubs that throw, what really runs is out of sight.
        foreach (var node in nodes.Values.Where(node => node.IsOverridable && node.WithOverrides == Origin.Nothing))
        {
            node.IsImplementedElsewhere = true;
            Enqueue(node.Readers);
        }

        Drain();
    }

    private void Drain()
    {
        while (pending.Count > 0)
        {
            var node = reader = pending.Dequeue();
            node.IsPending = false;
            var origin = node.Bodies.Aggregate(node.Own, (known, body) => known == Origin.Other ? known : known.Or(body()));
            if (origin != node.Own)
            {
                node.Own = origin;
                Enqueue(node.Readers);
                Widen(node, origin);
            }
        }

        reader = null;
    }

    private void Widen(Node method, Origin origin)
    {
        var affected = new Stack<Node>([method]);
        while (affected.Count > 0)
        {
            var node = affected.Pop();
            if (node.WithOverrides.Or(origin) is var wider && wider != node.WithOverrides)
            {
                node.WithOverrides = wider;
                Enqueue(node.Readers);
                node.Bases.ForEach(affected.Push);
            }
        }
    }

    private void Enqueue(IEnumerable<Node> stale)
    {
        foreach (var node in stale.Where(node => !node.IsPending))
        {
            node.IsPending = true;
            pending.Enqueue(node);
        }
    }

    private sealed class Node
    {
        public List<Func<Origin>> Bodies { get; } = [];

        public List<Node> Bases { get; } = [];

        public HashSet<Node> Readers { get; } = [];

        public Origin Own { get; set; }

        public Origin WithOverrides { get; set; }

        public bool IsOverridable { get; set; }

        public bool IsImplementedElsewhere { get; set; }

        public bool IsPending { get; set; }
    }
}
