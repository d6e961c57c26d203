namespace TinyUi;

internal sealed class ScaledFont(Font font, int factor) : Font(font.Height * factor, font.Ascent * factor, font.CapHeight * factor, font.HasRightToLeft)
{
    public int Factor => factor;

    internal override Glyph? Find(int scalar)
    {
        if (font.Find(scalar) is not { } small)
        {
            return null;
        }

        Canvas large = new(Math.Max(small.Width * factor, 1), Math.Max(small.Height * factor, 1));
        large.DrawGlyph(small, 0, 0, factor, Ink.Set);
        return new Glyph(large.Pages.ToArray(), large.Width, large.Height, small.Left * factor, small.Top * factor, small.Advance * factor, small.Extent * factor);
    }

    internal override bool Covers(ReadOnlySpan<char> letter) => font.Covers(letter);

    internal override int Lay(ReadOnlySpan<char> text, ref TextPen pen)
    {
        pen.Scale *= factor;
        int taken = font.Lay(text, ref pen);
        pen.Scale /= factor;
        return taken;
    }

    internal override void LayReversed(ReadOnlySpan<char> text, ref TextPen pen)
    {
        pen.Scale *= factor;
        font.LayReversed(text, ref pen);
        pen.Scale /= factor;
    }
}
