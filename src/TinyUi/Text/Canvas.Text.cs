namespace TinyUi;

internal delegate void TextDrawnHandler(ReadOnlySpan<char> text, int x, int y, Font font);

public sealed partial class Canvas
{
    /// <summary>Told of each line before it is drawn, so that a test can read a screen as text.</summary>
    internal TextDrawnHandler? TextDrawn { get; set; }

    /// <summary>
    /// Draws one line with the top left corner of its line box at a point. A line break draws as a space, a tab moves to the next stop,
    /// other control characters draw nothing, and a letter that the font lacks draws as a box.
    /// </summary>
    public void DrawText(ReadOnlySpan<char> text, int x, int y, Font font, Ink ink = Ink.Set)
    {
        ArgumentNullException.ThrowIfNull(font);
        TextDrawn?.Invoke(text, x, y, font);
        Viewport view = View;
        long top = view.Y + y;
        if (!view.IsEmpty && top < view.Bottom && top + font.Height > view.Top)
        {
            var pen = TextPen.ForDrawing(this, x, (long)y + font.Ascent, ink, view.Right - (view.X + x));
            font.Lay(text, ref pen);
        }
    }

    /// <summary>As <see cref="Blit"/>, with each pixel enlarged to a square.</summary>
    internal void BlitScaled(ReadOnlySpan<byte> source, int width, int height, long x, long y, int scale, Ink ink)
    {
        x += View.X;
        y += View.Y;
        for (int column = 0; column < width && x < View.Right; column++, x += scale)
        {
            for (int row = 0; row < height && x + scale > View.Left; row++)
            {
                int first = row;
                while (PageLayout.IsLit(source, width, height, column, row))
                {
                    row++;
                }

                if (row > first)
                {
                    Fill(x, y + ((long)first * scale), x + scale, y + ((long)row * scale), ink);
                }
            }
        }
    }
}
