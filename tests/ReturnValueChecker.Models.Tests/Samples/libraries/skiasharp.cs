using SkiaSharp;

class Thumbnails(SKBitmap bitmap, SKImage image, SKCanvas canvas, SKPath path)
{
    void Run(SKRect bounds, SKMatrix matrix, SKBitmap target, Stream file)
    {
        bounds.Inflate(1, 1);
        canvas.Save();
        path.Op(path, SKPathOp.Union, path);
        bitmap.Encode(file, SKEncodedImageFormat.Png, 100); //! RVC0010 strict
        bitmap.CopyTo(target); //! RVC0010 strict
        SKRect.Inflate(bounds, 1, 1); //! RVC0001
        matrix.PostConcat(matrix); //! RVC0001
        SKColors.Red.WithAlpha(1); //! RVC0001
        path.Op(path, SKPathOp.Union); //! RVC0001
        bitmap.Resize(bitmap.Info, SKFilterQuality.High); //! RVC0001
        bitmap.Encode(SKEncodedImageFormat.Png, 100); //! RVC0001
        image.Subset(SKRectI.Empty); //! RVC0001
        SKImageFilter.CreateBlur(1, 1); //! RVC0001
    }
}
