using System.Text;

namespace TinyUi.Fonts;

/// <summary>Cuts text into the pieces that are drawn as one: single letters, letters with marks to place, and words whose letters change each other.</summary>
internal static class Shaping
{
    /// <summary>Stands for a piece that needs the font's own rules.</summary>
    public const int Shaped = -1;

    private const int MaxWord = 48;

    /// <summary>The length of the first piece. Its scalar is the one that it draws as, or <see cref="Shaped"/>, or 0 for a blank or a box.</summary>
    public static int NextPiece(ReadOnlySpan<char> text, Font font, out int scalar)
    {
        int length = Letters.NextLength(text);
        if (length == 1 && Letters.IsPlain(text[0]))
        {
            scalar = text[0];
            return 1;
        }

        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        int count = Letters.Compose(text[..length], parts);
        if (count == 0 || Rune.IsWhiteSpace(parts[0]) || !font.Covers(text[..length]))
        {
            scalar = 0;
            return length;
        }

        bool joins = Joins(parts[0]);
        scalar = joins || count > 1 ? Shaped : parts[0].Value;
        while (joins && length < Math.Min(text.Length, MaxWord))
        {
            ReadOnlySpan<char> letter = text.Slice(length, Letters.NextLength(text[length..]));
            if (Letters.Compose(letter, parts) == 0 || !Joins(parts[0]) || !font.Covers(letter))
            {
                break;
            }

            length += letter.Length;
        }

        return length;
    }

    /// <summary>A piece with its accents composed, and no invisible characters but the two that steer joining.</summary>
    public static string Normalise(ReadOnlySpan<char> text)
    {
        StringBuilder result = new();
        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        for (int length; !text.IsEmpty; text = text[length..])
        {
            length = Letters.NextLength(text);
            foreach (Rune part in parts[..Letters.Compose(text[..length], parts)])
            {
                result.Append(part.ToString());
            }

            if (text[length - 1] is '\u200C' or '\u200D')
            {
                result.Append(text[length - 1]);
            }
        }

        return result.ToString();
    }

    // Arabic, Syriac, N'Ko and their neighbours, the Indic scripts, Tibetan, Myanmar, Khmer and Mongolian. Digits stand alone.
    private static bool Joins(Rune rune) =>
        rune.Value is (>= 0x620 and < 0xE00) or (>= 0xF00 and < 0x10A0) or (>= 0x1780 and < 0x18B0) && !Rune.IsDigit(rune) && !Rune.IsPunctuation(rune);
}
