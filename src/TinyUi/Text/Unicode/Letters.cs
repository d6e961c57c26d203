using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace TinyUi;

/// <summary>Cuts text into letters: graphemes, each with the invisible characters around it.</summary>
internal static class Letters
{
    /// <summary>A longer grapheme is cut into several letters, so that a flood of marks costs no more than other text.</summary>
    public const int MaxLength = 32;

    /// <summary>The room that <see cref="Compose"/> needs.</summary>
    public const int MaxParts = MaxLength + 4;

    /// <summary>Whether a char is visible, needs no normalising, and never joins the one before it. False is always safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(char c) =>
        c < 0x7F ? c >= ' ' : c is (>= '\u00A0' and < '\u0300' and not '\u00AD') or (>= '\u0388' and < '\u0483')
            or (>= '\u2010' and < '\u2028') or '€' or (>= '\u2190' and < '\u2300') or (>= '\u3041' and < '\u3097') or (>= '\u30A0' and < '\u3100') or (>= '\u4E00' and <= '\u9FFF');

    /// <summary>The number of chars in the first letter of a text that is not empty.</summary>
    public static int NextLength(ReadOnlySpan<char> text)
    {
        if (text.Length == 1 || (IsPlain(text[0]) && IsPlain(text[1])))
        {
            return 1;
        }

        if (text.Length > MaxLength)
        {
            text = text[..(char.IsHighSurrogate(text[MaxLength - 1]) ? MaxLength - 1 : MaxLength)];
        }

        int length = SkipInvisible(text, 0);
        return SkipInvisible(text, length + StringInfo.GetNextTextElementLength(text[length..]));
    }

    /// <summary>Writes the visible scalars of a letter, with accents joined to their base where Unicode has a scalar for both, and returns how many.</summary>
    public static int Compose(ReadOnlySpan<char> letter, Span<Rune> parts)
    {
        int count = 0;
        foreach (Rune rune in letter.EnumerateRunes())
        {
            if (rune.Value is (>= '\n' and <= '\r') or 0x85 or 0x2028 or 0x2029)
            {
                parts[0] = new Rune(' ');
                return 1;
            }

            if (!IsInvisible(rune))
            {
                parts[count++] = Accents.Canonical(rune);
            }
        }

        // A flood of invisible characters shows as boxes. If it took no room, no width would bound the work.
        if (count == 0 && letter.Length >= MaxLength - 1)
        {
            parts[count++] = Rune.ReplacementChar;
        }

        return count > 1 ? Accents.Join(parts, count) : count;
    }

    private static int SkipInvisible(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length)
        {
            Rune.DecodeFromUtf16(text[at..], out Rune rune, out int length);
            if (!IsInvisible(rune))
            {
                break;
            }

            at += length;
        }

        return at;
    }

    /// <summary>Controls other than tabs and breaks, the soft hyphen, joiners, direction marks, variation selectors, the byte order mark and tags.</summary>
    public static bool IsInvisible(Rune rune) => rune.Value is < '\t' or (> '\r' and < ' ') or (>= 0x7F and < 0xA0 and not 0x85) or 0xAD or 0x34F or 0x61C
        or (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x206F) or (>= 0xFE00 and <= 0xFE0F) or 0xFEFF or (>= 0xE0000 and <= 0xE0FFF);
}
