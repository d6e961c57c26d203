using System.Text;

namespace TinyUi;

/// <summary>Joins and splits accented letters. <see cref="string.Normalize()"/> would allocate, and depends on the globalization mode.</summary>
internal static partial class Accents
{
    private const int FirstSyllable = 0xAC00, Leads = 19, Vowels = 21, Tails = 28;

    /// <summary>The usual scalar for a character that Unicode has twice, such as omega for the ohm sign.</summary>
    public static Rune Canonical(Rune rune)
    {
        int index = rune.Value is >= 0x340 and <= 0x212B ? Duplicates.IndexOf((char)rune.Value, StringComparison.Ordinal) : -1;
        return index < 0 ? rune : new Rune(Originals[index]);
    }

    /// <summary>Takes the last accent off a letter.</summary>
    public static bool TrySplit(int scalar, out char letter, out char mark)
    {
        if (scalar is >= 0xC0 and < 0x3100)
        {
            foreach (Row row in Table)
            {
                int index = row.Composed.IndexOf((char)scalar, StringComparison.Ordinal);
                if (index >= 0)
                {
                    (letter, mark) = (row.Bases[index], row.Mark);
                    return true;
                }
            }
        }

        letter = mark = default;
        return false;
    }

    /// <summary>Composes a base and the marks after it, in place, and returns how many scalars are left. It needs room for three more.</summary>
    public static int Join(Span<Rune> parts, int count)
    {
        // A letter with two accents may come with either joined first, so take it apart and put the marks in order.
        while (TrySplit(parts[0].Value, out char letter, out char mark))
        {
            parts[1..count++].CopyTo(parts[2..]);
            (parts[0], parts[1]) = (new Rune(letter), new Rune(mark));
        }

        for (int i = 2; i < count; i++)
        {
            for (int j = i; j > 1 && RowOf(parts[j]).CombiningClass is > 0 and int order && order < RowOf(parts[j - 1]).CombiningClass; j--)
            {
                (parts[j], parts[j - 1]) = (parts[j - 1], parts[j]);
            }
        }

        int kept = 1;
        foreach (Rune mark in parts[1..count])
        {
            bool blocked = kept > 1 && RowOf(parts[kept - 1]).CombiningClass >= RowOf(mark).CombiningClass;
            if (!blocked && Pair(parts[0], mark) is { } joined)
            {
                parts[0] = joined;
            }
            else
            {
                parts[kept++] = mark;
            }
        }

        return kept;
    }

    private static Rune? Pair(Rune letter, Rune mark)
    {
        // Hangul syllables are numbered by their lead, vowel and tail.
        int lead = letter.Value - 0x1100, vowel = mark.Value - 0x1161, syllable = letter.Value - FirstSyllable, tail = mark.Value - 0x11A7;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
        {
            return new Rune(FirstSyllable + (((lead * Vowels) + vowel) * Tails));
        }

        if (syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0 && tail is > 0 and < Tails)
        {
            return new Rune(letter.Value + tail);
        }

        Row row = RowOf(mark);
        int index = letter.IsBmp ? row.Bases.AsSpan().IndexOf((char)letter.Value) : -1;
        return index < 0 ? null : new Rune(row.Composed[index]);
    }

    private static Row RowOf(Rune mark)
    {
        foreach (Row row in Table)
        {
            if (row.Mark == mark.Value)
            {
                return row;
            }
        }

        return default;
    }
}
