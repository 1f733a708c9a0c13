using OneOf;
using OneOf.Types;

class Placement(OneOf<int, Error> value) : OneOfBase<int, Error>(value);

abstract class Orders(List<int> placed)
{
    protected abstract OneOf<Success, NotFound, Error> Cancel();
    protected abstract Task<Placement> PlaceAsync();

    async Task Run(OneOf<int, Error> result)
    {
        result.Switch(id => placed.Remove(id), error => { });
        result.Match(id => placed.Remove(id), error => false);
        await result.Match(id => Task.Delay(id), error => Task.CompletedTask);
        result.TryPickT0(out var first, out var rest);
        result.Match(id => id.ToString(), error => ""); //! RVC0001
        result.MapT0(id => id + 1); //! RVC0001
        Cancel(); //! RVC0001
        await PlaceAsync(); //! RVC0001
    }
}
