using Godot;

class Player : CharacterBody2D
{
    async Task Run(PackedScene bullet, Tween tween, ConfigFile settings)
    {
        MoveAndSlide();
        EmitSignal("moved");
        Connect("moved", Callable.From((Action)(async () => await Task.Delay(1))));
        tween.TweenProperty(this, "rotation", 1, 1).SetDelay(1);
        GD.Load("res://bullet.tscn");
        await ToSignal(GetTree().CreateTimer(1), "timeout");
        settings.Save("user://settings.cfg"); //! RVC0010 strict
        Velocity.Normalized(); //! RVC0001
        Position.MoveToward(Vector2.Zero, 1); //! RVC0001
        Transform.Rotated(1); //! RVC0001
        Modulate.Darkened(0.5f); //! RVC0001
        Mathf.Clamp(Rotation, 0, 1); //! RVC0001
        bullet.Instantiate<Node2D>(); //! RVC0001
        GetTree().CreateTimer(1); //! RVC0001
    }

    void Forget() => ToSignal(this, "moved"); //! RVC0002
}
