using System.Runtime.InteropServices;
using Iot.Device.Graphics;

namespace TinyUi.Benchmarks;

/// <summary>The cheapest image that the bindings can be given, so that the baseline measures their code and not an imaging library.</summary>
internal sealed class ArrayImage(int width, int height) : BitmapImage(width, height, width * sizeof(int), PixelFormat.Format32bppArgb)
{
    private readonly int[] _pixels = new int[width * height];

    public override Color GetPixel(int x, int y) => Color.FromArgb(_pixels[(y * Width) + x]);

    public override void SetPixel(int x, int y, Color color) => _pixels[(y * Width) + x] = color.ToArgb();

    public override Span<byte> AsByteSpan() => MemoryMarshal.AsBytes(_pixels.AsSpan());

    public override IGraphics GetDrawingApi() => throw new NotSupportedException();

    public override void SaveToStream(Stream stream, ImageFileType fileType) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
    }

    internal sealed class Factory : IImageFactory
    {
        public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat) => new ArrayImage(width, height);

        public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();
    }
}
