namespace TinyUi.Imaging.Tests;

internal static class Samples
{
    public static Bitmap Noise(int width, int height, int seed)
    {
        byte[] pages = PageLayout.Allocate(width, height);
        new Random(seed).NextBytes(pages);
        return new Bitmap(width, height, pages);
    }

    public static byte[] Bytes(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return stream.ToArray();
    }

    public static TimeSpan Ms(double count) => TimeSpan.FromMilliseconds(count);
}
