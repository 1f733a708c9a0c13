using Microsoft.Xna.Framework;

class Player
{
    void Run(Vector2 velocity, Matrix world, Rectangle bounds)
    {
        velocity.Normalize();
        bounds.Offset(1, 1);
        Matrix.Invert(ref world, out world);
        world.Decompose(out var scale, out var rotation, out var position);
        Vector2.Normalize(velocity); //! RVC0001
        MathHelper.Clamp(velocity.X, 0, 1); //! RVC0001
        Matrix.Invert(world); //! RVC0001
        Rectangle.Union(bounds, bounds); //! RVC0001
    }
}
