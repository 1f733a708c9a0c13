using Optional;
using Optional.Unsafe;

class Orders(HashSet<int> seen)
{
    Option<int, string> Place() => Option.Some<int, string>(1);

    void Run(Option<int> id)
    {
        id.Match(value => seen.Add(value), () => seen.Remove(0));
        id.ValueOrFailure();
        Place(); //! RVC0001
        id.Filter(value => value > 0); //! RVC0001
        id.ValueOr(0); //! RVC0001
    }
}
