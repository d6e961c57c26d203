namespace TinyUi;

/// <summary>Draws one line of text into a given width, without ever cutting through a letter.</summary>
internal static class TextPainter
{
    private const int LongestShortened = 500;

    /// <summary>The width of a text, or the limit if it is wider. It never reads more than fits.</summary>
    public static int WidthUpTo(this Font font, ReadOnlySpan<char> text, int limit) => font.Fits(text, limit) ? font.Measure(text) : Math.Max(limit, 0);

    public static bool Fits(this Font font, ReadOnlySpan<char> text, int width) => font.Fit(text, Math.Max(width, 0)) == text.Length;

    /// <summary>Where a line box starts so that its capitals are centred in a height.</summary>
    public static int TopIn(this Font font, int height) =>
        Math.Clamp(((height - font.CapHeight) / 2) - (font.Ascent - font.CapHeight), 0, Math.Max(0, height - font.Height));

    /// <summary>Where a picture starts so that it is centred on the capitals of a line box.</summary>
    public static int TopBeside(this Font font, int lineTop, int height) => lineTop + font.Ascent - font.CapHeight + ((font.CapHeight - height + 1) >> 1);

    /// <summary>Draws the text, or its start and an ellipsis.</summary>
    public static void DrawFitted(
        this Canvas canvas, ReadOnlySpan<char> text, Font font, int x, int y, int width, Alignment alignment = Alignment.Start, Ink ink = Ink.Set, bool continues = false)
    {
        if (continues || !font.Fits(text, width))
        {
            DrawShortened(canvas, text, font, new Point(x, y), width, alignment, ink);
            return;
        }

        int offset = alignment is Alignment.Center or Alignment.End ? alignment.Offset(width - font.Measure(text)) : 0;
        canvas.DrawText(text, x + offset, y, font, ink);
    }

    private static void DrawShortened(Canvas canvas, ReadOnlySpan<char> text, Font font, Point at, int width, Alignment alignment, Ink ink)
    {
        canvas.TextShortened?.Invoke(text);
        ReadOnlySpan<char> ellipsis = font.Ellipsis;
        Span<char> buffer = stackalloc char[LongestShortened + ellipsis.Length];
        text = text[..Math.Min(text.Length, LongestShortened)];

        // The gap before the ellipsis depends on the font, so try, and give up a letter if it is too wide.
        for (int room = width - font.Measure(ellipsis); room >= 0;)
        {
            ReadOnlySpan<char> start = text[..font.Fit(text, room)].TrimEnd();
            start.CopyTo(buffer);
            ellipsis.CopyTo(buffer[start.Length..]);
            ReadOnlySpan<char> line = buffer[..(start.Length + ellipsis.Length)];
            if (width - font.Measure(line) is >= 0 and int spare)
            {
                canvas.DrawText(line, at.X + alignment.Offset(spare), at.Y, font, ink);
                return;
            }

            room = Math.Min(room, font.Measure(start)) - 1;
        }
    }
}
