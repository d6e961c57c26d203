using System.Drawing;

namespace TinyUi.Imaging;

/// <summary>Turns bitmaps of one size into enlarged pixels, each an index into <see cref="Palette"/>.</summary>
internal sealed class GlassPainter
{
    // Both in panel pixels.
    private const int Rim = 2;
    private const int BandGap = 2;

    private const byte Lit = 1, LitInBand = 2, ToSeam = 2;

    private const long MaxPixels = 1 << 28;

    private readonly Rectangle _band;
    private readonly int _scale, _rim, _dot, _splitX, _splitY;

    public GlassPainter(Size source, GlassLook? look, string parameter)
    {
        if (source.Width == 0 || source.Height == 0)
        {
            throw new ArgumentException($"A {source.Width}x{source.Height} bitmap has no pixels to write.", parameter);
        }

        (_scale, _rim, _band) = look is null ? (1, 0, default) : (look.Scale, Rim, look.ColorBand);
        _dot = _scale >= 3 ? _scale - 1 : _scale;
        (_splitX, _splitY) = (Split(_band.Left, _band.Right, source.Width), Split(_band.Top, _band.Bottom, source.Height));
        long width = Place(source.Width, _splitX) + (_rim * _scale), height = Place(source.Height, _splitY) + (_rim * _scale);
        if (width * height > MaxPixels)
        {
            throw new ArgumentException($"The picture would be {width}x{height}, which is over the limit of {MaxPixels} pixels.", parameter);
        }

        Size = new Size((int)width, (int)height);
        (Color color, Color bandColor) = (look?.Color ?? Color.White, look?.BandColor ?? Color.Black);
        Palette = [Color.Black, color, bandColor, Seam(color), Seam(bandColor)];
    }

    /// <summary>The size of the enlarged picture.</summary>
    public Size Size { get; }

    /// <summary>Dark, lit, lit in the band, and the seams of those two.</summary>
    public Color[] Palette { get; }

    /// <summary>Fills <paramref name="pixels"/>, row after row.</summary>
    public void Paint(Bitmap bitmap, Span<byte> pixels)
    {
        pixels.Clear();
        for (int y = 0; y < bitmap.Height; y++)
        {
            Span<byte> rows = pixels[((int)Place(y, _splitY) * Size.Width)..];
            for (int x = 0; x < bitmap.Width; x++)
            {
                if (bitmap[x, y])
                {
                    PaintPixel(rows[(int)Place(x, _splitX)..], _band.Contains(x, y) ? LitInBand : Lit);
                }
            }
        }
    }

    // A black seam would break up the dark letters of a highlighted row.
    private static Color Seam(Color color) => Color.FromArgb(color.R * 3 / 4, color.G * 3 / 4, color.B * 3 / 4);

    // Where the band's inner edge crosses an axis, if it does.
    private static int Split(int start, int end, int length) => start > 0 ? start : end > 0 && end < length ? end : int.MaxValue;

    private void PaintPixel(Span<byte> corner, byte color)
    {
        for (int row = 0; row < _scale; row++)
        {
            Span<byte> line = corner.Slice(row * Size.Width, _scale);
            line.Fill((byte)(color + ToSeam));
            line[..(row < _dot ? _dot : 0)].Fill(color);
        }
    }

    private long Place(int at, int split) => ((long)at + (at >= split ? BandGap : 0) + _rim) * _scale;
}
