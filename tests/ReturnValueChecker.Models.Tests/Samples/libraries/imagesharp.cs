using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Processing;

static class Thumbnails
{
    static IImageProcessingContext Shrink(this IImageProcessingContext context) => context.Resize(100, 100);

    static void Run(Image image, Rectangle bounds)
    {
        image.Mutate(context => context.Shrink().Grayscale());
        image.Mutate(context => context.Shrink());
        bounds.Inflate(1, 1);
        image.Clone(context => context.Shrink()); //! RVC0001
        Rectangle.Inflate(bounds, 1, 1); //! RVC0001
        Color.Red.WithAlpha(0.5f); //! RVC0001
    }
}
