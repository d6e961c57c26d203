namespace TinyUi.Cli;

/// <summary>A picture that looks wrong in its own way for each wrong offset, mirror or controller.</summary>
internal static class TestCard
{
    public static Canvas Draw(Size size)
    {
        (int width, int height) = (size.Width, size.Height);
        Canvas card = new(width, height);
        card.DrawRectangle(new Rectangle(Point.Empty, size));

        // Three corners have a bracket two pixels in, so a small shift can be counted. Only the top left one is solid.
        card.FillRectangle(new Rectangle(2, 2, 5, 5));
        foreach ((int x, int y, int inX, int inY) in (ReadOnlySpan<(int, int, int, int)>)[(width - 3, 2, -4, 4), (2, height - 3, 4, -4), (width - 3, height - 3, -4, -4)])
        {
            card.DrawLine(x, y, x + inX, y);
            card.DrawLine(x, y, x, y + inY);
        }

        // The arrow's slopes break up if rows are interleaved, and the text shows a mirror.
        string text = $"{width}x{height}";
        Font font = width >= 96 ? Font.Regular : Font.Tiny;
        int reach = Math.Clamp((Math.Min(width, height) - 8) / 4, 3, 10), left = (width - (2 * reach) - 4 - font.Measure(text)) / 2;
        int tip = left + reach, top = (height / 2) - (3 * reach / 2);
        card.FillPolygon([new(tip, top), new(tip + reach, top + reach), new(left, top + reach)]);
        card.FillRectangle(new Rectangle(tip - (reach / 3), top + reach, (2 * (reach / 3)) + 1, 2 * reach));
        card.DrawText(text, tip + reach + 4, (height - font.CapHeight) / 2, font);
        return card;
    }
}
