using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>Writes PNG pictures.</summary>
public static class Png
{
    /// <summary>Writes a bitmap: white on black at its own size, or enlarged to look like the glass.</summary>
    /// <exception cref="ArgumentException">The bitmap has no pixels.</exception>
    public static void Write(Stream stream, Bitmap bitmap, GlassLook? look = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(bitmap);
        using Image<Rgb24> image = GlassPainter.Paint(bitmap, look);
        image.Save(stream, new PngEncoder { ColorType = PngColorType.Rgb, FilterMethod = PngFilterMethod.Up });
    }
}
