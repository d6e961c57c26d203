namespace TinyUi;

/// <summary>Cuts a line into runs, and gives each to the font that has its letters.</summary>
internal sealed class FallbackFont(Font first, Font second) : Font(
    Math.Max(first.Ascent, second.Ascent) + Math.Max(first.Height - first.Ascent, second.Height - second.Ascent),
    Math.Max(first.Ascent, second.Ascent),
    first.CapHeight)
{
    // Far more than a panel shows, so shaping is not cut short, yet a huge text is not read to its end.
    private const int MaxRun = 256;

    internal override bool Covers(ReadOnlySpan<char> letter) => first.Covers(letter) || second.Covers(letter);

    internal override int Lay(ReadOnlySpan<char> text, ref TextPen pen)
    {
        int at = 0;
        while (at < text.Length)
        {
            int length = NextRun(text[at..], out Font font);
            int taken = font.Lay(text.Slice(at, length), ref pen);
            at += taken;
            if (taken < length)
            {
                break;
            }
        }

        return at;
    }

    private int NextRun(ReadOnlySpan<char> text, out Font font)
    {
        int end = Letters.NextLength(text);
        font = FontFor(text[..end]);
        for (int at = end; at < text.Length && at < MaxRun;)
        {
            ReadOnlySpan<char> letter = text.Slice(at, Letters.NextLength(text[at..]));
            at += letter.Length;

            // Spaces between two words of the second font stay in its run, or right-to-left words would come out in the wrong order.
            if (font == second && letter is " " && second.Covers(letter))
            {
                continue;
            }

            if (FontFor(letter) != font)
            {
                break;
            }

            end = at;
        }

        return end;
    }

    private Font FontFor(ReadOnlySpan<char> letter) => first.Covers(letter) || !second.Covers(letter) ? first : second;
}
