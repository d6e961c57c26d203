using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>Writes PNG pictures.</summary>
public static class Png
{
    /// <summary>Writes a bitmap: white on black at its own size, or enlarged to look like the glass.</summary>
    /// <exception cref="ArgumentException">The bitmap has no pixels, or would have over 2^28 once enlarged.</exception>
    public static void Write(Stream stream, Bitmap bitmap, GlassLook? look = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(bitmap);
        GlassPainter painter = new(bitmap.Size, look, nameof(bitmap));
        int width = painter.Size.Width;
        byte[] indices = new byte[width * painter.Size.Height];
        painter.Paint(bitmap, indices);
        Rgb24[] palette = [.. painter.Palette.Select(color => new Rgb24(color.R, color.G, color.B))];
        using Image<Rgb24> image = new(width, painter.Size.Height);
        for (int i = 0; i < indices.Length; i++)
        {
            image[i % width, i / width] = palette[indices[i]];
        }

        image.Save(stream, new PngEncoder { ColorType = PngColorType.Rgb, FilterMethod = PngFilterMethod.Up });
    }
}
