namespace TinyUi;

internal sealed class ScaledFont(Font font, int factor) : Font(font.Height * factor, font.Ascent * factor, font.CapHeight * factor)
{
    public int Factor => factor;

    internal override bool Covers(ReadOnlySpan<char> letter) => font.Covers(letter);

    internal override int Lay(ReadOnlySpan<char> text, ref TextPen pen)
    {
        pen.Scale *= factor;
        int taken = font.Lay(text, ref pen);
        pen.Scale /= factor;
        return taken;
    }
}
