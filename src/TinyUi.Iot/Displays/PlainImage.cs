using System.Runtime.InteropServices;
using Iot.Device.Graphics;

namespace TinyUi.Iot;

/// <summary>Pixels in an array. The bindings have no image class of their own, and carrying a frame should not need SkiaSharp.</summary>
internal sealed class PlainImage(int width, int height, PixelFormat format) : BitmapImage(width, height, width * sizeof(int), format)
{
    private readonly int[] _pixels = new int[width * height];

    public override void SetPixel(int x, int y, Color color) => _pixels[(y * Width) + x] = color.ToArgb();

    public override Color GetPixel(int x, int y) => Color.FromArgb(_pixels[(y * Width) + x]);

    public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(_pixels.AsSpan());

    public override void SaveToStream(Stream stream, ImageFileType format) => throw NeedsFactory();

    public override IGraphics GetDrawingApi() => throw NeedsFactory();

    protected override void Dispose(bool disposing)
    {
    }

    private static NotSupportedException NeedsFactory() =>
        new("This display draws on or saves its image, which takes an image library. Call BitmapImage.RegisterImageFactory first.");
}
