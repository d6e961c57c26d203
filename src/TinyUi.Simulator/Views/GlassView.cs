using System.Runtime.InteropServices;

namespace TinyUi.Simulator;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

/// <summary>Draws a panel's glass and its overlays. A panel's pixel is a whole number of the screen's own, at any display scaling.</summary>
internal sealed class GlassView : Control, IDisposable
{
    // Both in panel pixels.
    private const int Rim = 2;
    private const int BandGap = 2;

    private const int Black = unchecked((int)0xFF020304);
    private const int Unlit = unchecked((int)0xFF0A0C0F);

    private Glass _glass;
    private IReadOnlyList<Rectangle> _windows = [], _widgets = [];
    private WriteableBitmap? _image;
    private bool _isPainted;

    public GlassView(Glass glass)
    {
        _glass = glass;
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.None);
    }

    /// <summary>Screen pixels to a panel pixel.</summary>
    public int Zoom
    {
        get;
        set
        {
            if (field != value)
            {
                (field, _isPainted) = (value, false);
                InvalidateMeasure();
                InvalidateVisual();
            }
        }
    } = 1;

    /// <summary>The size in panel pixels, with the rim and any gap.</summary>
    public PixelSize Extent => new(Across(_glass.Picture.Width) + Rim, Down(_glass.Picture.Height) + Rim);

    private double Scaling => TopLevel.GetTopLevel(this)?.RenderScaling ?? 1;

    public void Show(Glass glass, IReadOnlyList<Rectangle> windows, IReadOnlyList<Rectangle> widgets)
    {
        if (ReferenceEquals(glass, _glass) && windows.SequenceEqual(_windows) && widgets.SequenceEqual(_widgets))
        {
            return;
        }

        PixelSize before = Extent;
        _isPainted &= glass == _glass;
        (_glass, _windows, _widgets) = (glass, windows, widgets);
        InvalidateVisual();
        if (Extent != before)
        {
            InvalidateMeasure();
        }
    }

    /// <summary>Where some pixels of the picture are in this control.</summary>
    public Rect Locate(Rectangle area)
    {
        double unit = Zoom / Scaling;
        return new Rect(new Point(Across(area.Left), Down(area.Top)) * unit, new Point(Across(area.Right - 1) + 1, Down(area.Bottom - 1) + 1) * unit);
    }

    public override void Render(DrawingContext context)
    {
        WriteableBitmap image = Paint();
        context.DrawImage(image, new Rect(image.PixelSize.ToSize(1)), new Rect(image.PixelSize.ToSize(Scaling)));
        Mark(context, _widgets, Look.Outline.Color, fill: 0);
        Mark(context, _windows, Look.Sent.Color, fill: 0.2);
    }

    public void Dispose() => _image?.Dispose();

    protected override Size MeasureOverride(Size availableSize) => Extent.ToSize(Scaling) * Zoom;

    private static int Place(int at, int bandStart, int bandEnd, int length)
    {
        int split = bandStart > 0 ? bandStart : bandEnd > 0 && bandEnd < length ? bandEnd : int.MaxValue;
        return Rim + at + (at >= split ? BandGap : 0);
    }

    private static int Shade(System.Drawing.Color color, double brightness) =>
        System.Drawing.Color.FromArgb((int)(color.R * brightness), (int)(color.G * brightness), (int)(color.B * brightness)).ToArgb();

    private int Across(int x) => Place(x, _glass.Look.ColorBand.Left, _glass.Look.ColorBand.Right, _glass.Picture.Width);

    private int Down(int y) => Place(y, _glass.Look.ColorBand.Top, _glass.Look.ColorBand.Bottom, _glass.Picture.Height);

    private void Mark(DrawingContext context, IReadOnlyList<Rectangle> areas, Color color, double fill)
    {
        double hair = 1 / Scaling;
        (SolidColorBrush brush, Pen pen) = (new(color, fill), new(new SolidColorBrush(color, 0.9), hair));
        foreach (Rectangle area in areas)
        {
            if (Rectangle.Intersect(area, new Rectangle(default, _glass.Picture.Size)) is { Width: > 0, Height: > 0 } seen)
            {
                context.DrawRectangle(brush, pen, Locate(seen).Translate(new Vector(-hair / 2, -hair / 2)));
            }
        }
    }

    private WriteableBitmap Paint()
    {
        PixelSize size = new(Extent.Width * Zoom, Extent.Height * Zoom);
        if (_image?.PixelSize != size)
        {
            _image?.Dispose();
            (_image, _isPainted) = (new WriteableBitmap(size, new Vector(96, 96), PixelFormat.Bgra8888, AlphaFormat.Premul), false);
        }

        if (!_isPainted)
        {
            using ILockedFramebuffer buffer = _image.Lock();
            Fill(buffer);
            _isPainted = true;
        }

        return _image;
    }

    private void Fill(ILockedFramebuffer buffer)
    {
        (int[] dots, int[] seams) = (new int[buffer.Size.Width], new int[buffer.Size.Width]);
        Array.Fill(dots, Black);
        Array.Fill(seams, Black);
        CopyLine(seams, 0, buffer.Size.Height);

        int dot = Zoom >= 4 ? Zoom - 1 : Zoom;
        ((int, int) lit, (int, int) litInBand) = (Shades(_glass.Look.Color), Shades(_glass.Look.BandColor));
        for (int y = 0; y < _glass.Picture.Height; y++)
        {
            for (int x = 0; x < _glass.Picture.Width; x++)
            {
                (int color, int seam) = !_glass.Picture[x, y] ? (Unlit, Black) : _glass.Look.ColorBand.Contains(x, y) ? litInBand : lit;
                int left = Across(x) * Zoom;
                seams.AsSpan(left, Zoom).Fill(seam);
                dots.AsSpan(left, Zoom).Fill(seam);
                dots.AsSpan(left, dot).Fill(color);
            }

            CopyLine(dots, Down(y) * Zoom, dot);
            CopyLine(seams, (Down(y) * Zoom) + dot, Zoom - dot);
        }

        // Light spills between lit pixels. A black grid there would make dark text on a highlight hard to read.
        (int, int) Shades(System.Drawing.Color color) => (Shade(color, _glass.Brightness), Shade(color, _glass.Brightness * 0.6));

        void CopyLine(int[] line, int top, int count)
        {
            for (int row = top; row < top + count; row++)
            {
                Marshal.Copy(line, 0, buffer.Address + (row * buffer.RowBytes), line.Length);
            }
        }
    }
}
