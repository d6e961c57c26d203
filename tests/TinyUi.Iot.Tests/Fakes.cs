using System.Device.I2c;
using Iot.Device.Graphics;

// The bindings' image factory is global.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace TinyUi.Iot.Tests;

/// <summary>Stands in for SkiaSharp until disposed.</summary>
internal sealed class ImageFactory : IImageFactory, IDisposable
{
    public ImageFactory() => BitmapImage.RegisterImageFactory(this);

    public List<BitmapImage> Made { get; } = [];

    public BitmapImage CreateBitmap(int width, int height, PixelFormat pixelFormat)
    {
        Made.Add(new PlainImage(width, height, pixelFormat));
        return Made[^1];
    }

    public BitmapImage CreateFromStream(Stream file) => throw new NotSupportedException();

    public void Dispose() => BitmapImage.RegisterImageFactory(null);
}

internal sealed class FakeI2c : I2cDevice
{
    public List<byte[]> Writes { get; } = [];

    public byte[] Data => [.. Writes.Where(write => write[0] == 0x40).SelectMany(write => write.Skip(1))];

    public byte Answer { get; set; } = 0xFF;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, 0x3C);

    public override void Read(Span<byte> buffer) => buffer.Fill(Answer);

    public override void Write(ReadOnlySpan<byte> buffer) => Writes.Add(buffer.ToArray());

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => Read(readBuffer);
}

internal static class Noise
{
    public static Canvas Of(Size size)
    {
        Random random = new(1);
        Canvas canvas = new(size.Width, size.Height);
        for (int index = 0; index < size.Width * size.Height; index++)
        {
            canvas.DrawPixel(index % size.Width, index / size.Width, random.Next(2) == 0 ? Ink.Set : Ink.Clear);
        }

        return canvas;
    }

    public static void CopyTo(this Canvas canvas, BitmapImage image)
    {
        for (int index = 0; index < canvas.Width * canvas.Height; index++)
        {
            (int y, int x) = Math.DivRem(index, canvas.Width);
            image.SetPixel(x, y, canvas[x, y] ? Color.White : Color.Black);
        }
    }
}
