using System.Globalization;
using System.Text;

namespace TinyUi;

/// <summary>A font that sets one ready-made glyph after another.</summary>
/// <param name="height">The height of a line.</param>
/// <param name="ascent">The rows above the baseline.</param>
/// <param name="capHeight">The height of a capital.</param>
/// <param name="overhang">The furthest that any glyph reaches to the left of the pen.</param>
/// <param name="hasRightToLeft">Whether it may have letters that run right to left.</param>
internal abstract class BitmapFont(int height, int ascent, int capHeight, int overhang = 0, bool hasRightToLeft = false) : Font(height, ascent, capHeight, hasRightToLeft)
{
    private const int SpacesPerTab = 4;

    // Filled on demand. Threads that race store equal glyphs.
    private readonly Glyph?[] _ascii = new Glyph?[128];
    private Glyph? _missing;
    private Glyph? _space;

    private Glyph Missing => _missing ??= CreateMissingBox();

    private Glyph Space => _space ??= Find(' ') ?? new Glyph([], 0, 0, 0, 0, (Height / 3) + 1, (Height / 3) + 1);

    internal sealed override bool Covers(ReadOnlySpan<char> letter) =>
        (letter.Length == 1 && Letters.IsPlain(letter[0]) && Find(letter[0]) is not null) || CoversParts(letter);

    internal override int Lay(ReadOnlySpan<char> text, ref TextPen pen)
    {
        int at = 0;
        while (true)
        {
            at += LayPlain(text[at..], ref pen);
            if (at == text.Length || (pen.IsDrawing && pen.X - ((long)overhang * pen.Scale) >= pen.Limit))
            {
                return at;
            }

            int length = Letters.NextLength(text[at..]);
            TextPen next = pen;
            LayLetter(text.Slice(at, length), ref next);
            if (!pen.IsDrawing && next.Right > pen.Limit)
            {
                return at;
            }

            pen = next;
            at += length;
        }
    }

    internal override void LayReversed(ReadOnlySpan<char> text, ref TextPen pen)
    {
        Span<char> forms = stackalloc char[text.Length];
        text.CopyTo(forms);
        ArabicForms.Apply(forms, this);

        Span<int> starts = stackalloc int[text.Length + 1];
        int count = 0;
        for (int at = 0; at < forms.Length; starts[++count] = at)
        {
            forms[at] = Bidi.Mirror(forms[at]) is char mirror && Find(mirror) is not null ? mirror : forms[at];
            at += Letters.NextLength(forms[at..]);
        }

        while (count-- > 0)
        {
            LayLetter(forms[starts[count]..starts[count + 1]], ref pen);
        }
    }

    /// <summary>The hollow box that stands for a letter that the font lacks.</summary>
    private protected virtual Glyph CreateMissingBox()
    {
        int rows = Math.Max(CapHeight, 1), width = Math.Max((rows * 2 / 3) + 1, 3);
        Canvas box = new(width, rows);
        box.DrawRectangle(new Rectangle(0, 0, width, rows));
        return new Glyph(box.Pages.ToArray(), width, rows, 0, rows, width + 1, width);
    }

    // The fast path: letters of one char and one glyph. It stops at any other, and at the pen's limit.
    private int LayPlain(ReadOnlySpan<char> text, ref TextPen pen)
    {
        long x = pen.X, right = pen.Right, scale = pen.Scale, limit = pen.Limit;
        bool drawing = pen.IsDrawing;
        Glyph?[] ascii = _ascii;
        int at = 0;
        for (; at < text.Length; at++)
        {
            char c = text[at];
            Glyph? glyph = (c < ascii.Length ? ascii[c] : null) ?? FindPlain(c);
            if (glyph is null || (at + 1 < text.Length && !Letters.IsPlain(text[at + 1])))
            {
                break;
            }

            long left = x + (glyph.Left * scale), end = x + (glyph.Extent * scale);
            if (left < 0 || (drawing ? x >= limit : end > limit))
            {
                break;
            }

            if (drawing)
            {
                pen.Draw(glyph, left);
            }

            right = Math.Max(right, end);
            x += glyph.Advance * scale;
        }

        (pen.X, pen.Right) = (x, right);
        return at;
    }

    private Glyph? FindPlain(char c)
    {
        Glyph? glyph = Letters.IsPlain(c) && Find(c) is { Advance: > 0 } found ? found : null;
        if (c < _ascii.Length)
        {
            _ascii[c] = glyph;
        }

        return glyph;
    }

    private void LayLetter(ReadOnlySpan<char> letter, ref TextPen pen)
    {
        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        parts = parts[..Letters.Compose(letter, parts)];
        long start = pen.X;
        foreach (Rune part in parts)
        {
            if (part.Value == '\t')
            {
                long stop = (long)Math.Max(Space.Advance, 1) * SpacesPerTab * pen.Scale;
                pen.X += stop - (pen.X % stop);
                pen.Right = Math.Max(pen.Right, pen.X - ((long)(Space.Advance - Space.Extent) * pen.Scale));
                continue;
            }

            Glyph? glyph = FindOrSpace(part);
            if (glyph is not null && pen.X > start && Rune.GetUnicodeCategory(part) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark)
            {
                // A font of fixed cells gives an accent a cell too, meant to be struck over the letter's.
                long after = pen.X;
                pen.X = Math.Max(start, after - ((long)glyph.Advance * pen.Scale));
                pen.Put(glyph);
                pen.X = after;
                continue;
            }

            pen.Put(glyph ?? Missing);
            if (glyph is null)
            {
                break;
            }
        }

        // Every letter takes some room, so a width bounds the work.
        if (!parts.IsEmpty && pen.X <= start)
        {
            pen.X = start + pen.Scale;
            pen.Right = Math.Max(pen.Right, pen.X);
        }
    }

    private bool CoversParts(ReadOnlySpan<char> letter)
    {
        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        foreach (Rune part in parts[..Letters.Compose(letter, parts)])
        {
            if (FindOrSpace(part) is null)
            {
                return false;
            }
        }

        return true;
    }

    // Any space will do for another, but the ideographic one is left to a fallback that knows its width.
    private Glyph? FindOrSpace(Rune part) => Find(part.Value) ?? (Rune.IsWhiteSpace(part) && part.Value != 0x3000 ? Space : null);
}
