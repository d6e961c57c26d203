using System.Text;

namespace TinyUi.Fonts;

/// <summary>Chooses the glyphs that a text needs.</summary>
internal static class Subset
{
    public static SortedDictionary<int, Glyph> Of(Font font, ReadOnlySpan<char> text)
    {
        HashSet<int> scalars = [];
        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        for (int length; !text.IsEmpty; text = text[length..])
        {
            // Both as typed, since a list may put a letter next to an accent by chance, and as drawn.
            length = Letters.NextLength(text);
            foreach (Rune typed in text[..length].EnumerateRunes())
            {
                Add(typed);
                Add(Accents.Canonical(typed));
            }

            foreach (Rune part in parts[..Letters.Compose(text[..length], parts)])
            {
                // A line break separates the lines of a list, and asks for no space.
                if (part.Value != ' ')
                {
                    Add(part);
                }
            }
        }

        // Right-to-left text draws each bracket as its mirror image.
        if (scalars.Any(Bidi.IsRightToLeft))
        {
            scalars.UnionWith([.. scalars.Select(scalar => scalar <= char.MaxValue ? Bidi.Mirror((char)scalar) ?? scalar : scalar)]);
        }

        SortedDictionary<int, Glyph> glyphs = [];
        foreach (int scalar in scalars.Concat(scalars.SelectMany(ArabicForms.For)))
        {
            if (font.Find(scalar) is { } glyph)
            {
                glyphs[scalar] = Glyph.Trim((x, y) => glyph[x, y], glyph.Width, glyph.Height, glyph.Left, glyph.Top, glyph.Advance, scalar);
            }
        }

        return glyphs;

        void Add(Rune rune)
        {
            if (!Letters.IsInvisible(rune) && !Rune.IsControl(rune))
            {
                scalars.Add(rune.Value);
            }
        }
    }
}
