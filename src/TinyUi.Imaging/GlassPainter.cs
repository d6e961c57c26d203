using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace TinyUi.Imaging;

/// <summary>Turns a bitmap into colour pixels.</summary>
internal static class GlassPainter
{
    // Both in panel pixels.
    private const int Rim = 2;
    private const int BandGap = 2;

    public static Image<Rgb24> Paint(Bitmap bitmap, GlassLook? look)
    {
        if (bitmap.Width == 0 || bitmap.Height == 0)
        {
            throw new ArgumentException($"A {bitmap.Width}x{bitmap.Height} bitmap has no pixels to write.", nameof(bitmap));
        }

        int scale = look?.Scale ?? 1, rim = look is null ? 0 : Rim, dot = scale >= 3 ? scale - 1 : scale;
        System.Drawing.Rectangle band = look?.Band ?? default;
        int splitX = Split(band.Left, band.Right, bitmap.Width), splitY = Split(band.Top, band.Bottom, bitmap.Height);
        Image<Rgb24> image = new((Spread(bitmap.Width, splitX) + (2 * rim)) * scale, (Spread(bitmap.Height, splitY) + (2 * rim)) * scale);
        for (int y = 0; y < bitmap.Height; y++)
        {
            for (int x = 0; x < bitmap.Width; x++)
            {
                if (bitmap[x, y])
                {
                    System.Drawing.Color color = look is null ? System.Drawing.Color.White : band.Contains(x, y) ? look.BandColor : look.Color;
                    Fill(image, (Spread(x, splitX) + rim) * scale, (Spread(y, splitY) + rim) * scale, dot, new Rgb24(color.R, color.G, color.B));
                }
            }
        }

        return image;
    }

    // Where the band's inner edge crosses an axis, if it does.
    private static int Split(int start, int end, int length) => start > 0 ? start : end > 0 && end < length ? end : int.MaxValue;

    private static int Spread(int at, int split) => at >= split ? at + BandGap : at;

    private static void Fill(Image<Rgb24> image, int left, int top, int size, Rgb24 color)
    {
        for (int i = 0; i < size * size; i++)
        {
            image[left + (i % size), top + (i / size)] = color;
        }
    }
}
