using Ardalis.GuardClauses;

class Order
{
    Order(string name, int count, Task loading)
    {
        Guard.Against.NullOrWhiteSpace(name);
        Guard.Against.NegativeOrZero(count);
        Guard.Against.OutOfRange(count, nameof(count), 1, 9);
        Guard.Against.Null(loading);
        Guard.Against.InvalidInput(loading, nameof(loading), task => !task.IsFaulted);
        Guard.Against.InvalidInputAsync(name, nameof(name), value => Task.FromResult(true)); //! RVC0002
    }
}
