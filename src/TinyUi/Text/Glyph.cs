namespace TinyUi;

/// <summary>The pixels of one character, and where they go.</summary>
internal sealed class Glyph(byte[] pages, int width, int height, int left, int top, int advance, int extent)
{
    /// <summary>The pixels in page layout. Bits below the last row are 0.</summary>
    public byte[] Pages { get; } = pages;

    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>From the pen to the first column. It may be negative.</summary>
    public int Left { get; } = left;

    /// <summary>How far the first row is above the baseline.</summary>
    public int Top { get; } = top;

    /// <summary>How far the pen moves.</summary>
    public int Advance { get; } = advance;

    /// <summary>From the pen to where a line ends if this glyph is its last: past all ink, but before the gap.</summary>
    public int Extent { get; } = extent;

    /// <summary>The pixels again, eight columns to a word: every page of the first eight columns, then of the next eight.</summary>
    public ulong[] Words { get; } = ToWords(pages, width, PageLayout.PageCount(height));

    private static ulong[] ToWords(byte[] pages, int width, int pageCount)
    {
        ulong[] words = new ulong[(width + 7) / 8 * pageCount];
        for (int page = 0; page < pageCount; page++)
        {
            for (int x = 0; x < width; x++)
            {
                words[(x / 8 * pageCount) + page] |= (ulong)pages[(page * width) + x] << (x % 8 * 8);
            }
        }

        return words;
    }
}
