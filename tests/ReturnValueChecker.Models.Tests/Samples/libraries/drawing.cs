using System.Drawing;
using System.Drawing.Imaging;

class Thumbnails(Bitmap bitmap, Graphics graphics, Font font)
{
    void Run(Rectangle bounds, BitmapData pixels)
    {
        bitmap.SelectActiveFrame(FrameDimension.Page, 1);
        bitmap.LockBits(bounds, ImageLockMode.ReadOnly, bitmap.PixelFormat, pixels);
        graphics.MeasureString("Total", font, SizeF.Empty, null, out var fitted, out var lines);
        bitmap.Clone(bounds, bitmap.PixelFormat); //! RVC0001
        bitmap.GetThumbnailImage(100, 100, null, 0); //! RVC0001
        bitmap.LockBits(bounds, ImageLockMode.ReadOnly, bitmap.PixelFormat); //! RVC0001
        Graphics.FromImage(bitmap); //! RVC0001
        graphics.Save(); //! RVC0001
    }
}
