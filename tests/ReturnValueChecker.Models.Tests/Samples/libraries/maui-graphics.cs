using Microsoft.Maui.Graphics;

class Board(ICanvas canvas, PathF path, IImage image)
{
    void Run(RectF bounds, Color color)
    {
        path.MoveTo(0, 0).LineTo(1, 1);
        canvas.RestoreState();
        bounds.Inflate(1, 1); //! RVC0001
        bounds.Location.Offset(1, 1); //! RVC0001
        color.WithAlpha(0.5f); //! RVC0001
        image.Downsize(100); //! RVC0001
    }
}
