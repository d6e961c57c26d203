namespace TinyUi;

/// <summary>The controllers' own layout: rows of bytes, each byte 8 pixels of a column with the lowest bit on top.</summary>
internal static class PageLayout
{
    public const int MaxPixels = 1 << 30;

    public static int PageCount(int height) => (int)(((uint)height + 7) >> 3);

    public static byte[] Allocate(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        ArgumentOutOfRangeException.ThrowIfNegative(height);
        if ((long)width * PageCount(height) * 8 > MaxPixels)
        {
            throw new ArgumentOutOfRangeException(nameof(width), $"{width}x{height} is over the limit of {MaxPixels} pixels.");
        }

        return new byte[width * PageCount(height)];
    }

    public static bool IsLit(ReadOnlySpan<byte> pages, int width, int height, int x, int y) =>
        (uint)x < (uint)width && (uint)y < (uint)height && ((pages[((y >> 3) * width) + x] >> (y & 7)) & 1) != 0;

    public static void Light(Span<byte> pages, int width, int x, int y) => pages[((y >> 3) * width) + x] |= (byte)(1 << (y & 7));

    /// <summary>The bits of a page that lie in rows top to bottom - 1.</summary>
    public static int RowMask(int page, int top, int bottom) =>
        (0xFF << Math.Max(top - (page * 8), 0)) & (0xFF >> Math.Max((page * 8) + 8 - bottom, 0));
}
