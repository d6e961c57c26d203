using System.Globalization;
using System.Text;

namespace TinyUi;

/// <summary>The implicit part of the Unicode Bidirectional Algorithm (UAX #9), whose rule numbers the comments give. Embeddings and isolates are ignored.</summary>
internal static class Bidi
{
    // Each opening character is followed by its mirror image. The first three pairs are brackets.
    private const string Mirrors = "()[]{}<>«»‹›≤≥";
    private const int BracketChars = 6, MaxNesting = 63;

    private enum Kind : byte
    {
        Left,
        Right,
        Arabic,
        Number,
        ArabicNumber,
        Sign,
        Unit,
        Separator,
        Mark,
        Neutral,
    }

    public static bool IsRightToLeft(int scalar) =>
        scalar is (>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC) or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);

    public static bool HasRightToLeft(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            // The surrogates are those that start the scalars above.
            if (c >= 0x590 && (IsRightToLeft(c) || c is '\u200F' or '\uD802' or '\uD803' or '\uD83A' or '\uD83B'))
            {
                return true;
            }
        }

        return false;
    }

    public static char? Mirror(char c) => Mirrors.IndexOf(c, StringComparison.Ordinal) is >= 0 and int index ? Mirrors[index ^ 1] : null;

    /// <summary>Gives each char a level from 0 to 2, which is odd where text runs right to left. The first letter sets the line's direction.</summary>
    public static void Resolve(ReadOnlySpan<char> text, Span<byte> levels)
    {
        Span<Kind> kinds = stackalloc Kind[text.Length];
        Kind? first = null;
        for (int at = 0, length; at < text.Length; at += length)
        {
            Rune.DecodeFromUtf16(text[at..], out Rune rune, out length);
            kinds.Slice(at, length).Fill(KindOf(rune));
            first ??= kinds[at] switch { Kind.Left => Kind.Left, Kind.Right or Kind.Arabic => Kind.Right, _ => null };
        }

        Kind line = first ?? Kind.Left;
        ResolveNumbers(kinds, line);
        ResolveBrackets(text, kinds, line);

        // N1, N2: neutrals between two of a direction take it, and others take the line's.
        for (int at = 0; at < kinds.Length; at++)
        {
            if (kinds[at] == Kind.Neutral)
            {
                int end = RunEnd(kinds, at);
                Kind before = at > 0 ? Direction(kinds[at - 1]) : line, after = end < kinds.Length ? Direction(kinds[end]) : line;
                kinds[at..end].Fill(before == after ? before : line);
            }

            // I1, I2, and L1 for tabs.
            Kind kind = text[at] == '\t' ? line : kinds[at];
            levels[at] = (byte)(kind == Kind.Right ? 1 : kind == Kind.Left && line == Kind.Left ? 0 : 2);
        }
    }

    private static void ResolveNumbers(Span<Kind> kinds, Kind line)
    {
        // W1, W2: a mark is like its letter, and digits after Arabic are Arabic numbers.
        Kind strong = line;
        for (int at = 0; at < kinds.Length; at++)
        {
            Kind kind = kinds[at] != Kind.Mark ? kinds[at] : at > 0 ? kinds[at - 1] : line;
            strong = kind <= Kind.Arabic ? kind : strong;
            kinds[at] = kind == Kind.Number && strong == Kind.Arabic ? Kind.ArabicNumber : kind;
        }

        // W4: a separator inside a number is part of it.
        for (int at = 1; at < kinds.Length - 1; at++)
        {
            if (kinds[at - 1] == kinds[at + 1] && (kinds[at], kinds[at - 1]) is (Kind.Sign or Kind.Separator, Kind.Number) or (Kind.Separator, Kind.ArabicNumber))
            {
                kinds[at] = kinds[at - 1];
            }
        }

        // W5: so is a unit beside it.
        for (int at = 0, end; at < kinds.Length; at = end)
        {
            end = RunEnd(kinds, at);
            if (kinds[at] == Kind.Unit && ((at > 0 && kinds[at - 1] == Kind.Number) || (end < kinds.Length && kinds[end] == Kind.Number)))
            {
                kinds[at..end].Fill(Kind.Number);
            }
        }

        // W3, W6, W7.
        strong = line;
        foreach (ref Kind kind in kinds)
        {
            strong = kind <= Kind.Arabic ? kind : strong;
            kind = kind switch { Kind.Arabic => Kind.Right, >= Kind.Sign => Kind.Neutral, Kind.Number when strong == Kind.Left => Kind.Left, _ => kind };
        }
    }

    // N0: both brackets of a pair take one direction.
    private static void ResolveBrackets(ReadOnlySpan<char> text, Span<Kind> kinds, Kind line)
    {
        Span<int> partners = stackalloc int[text.Length], open = stackalloc int[MaxNesting];
        for (int at = 0, depth = 0; at < text.Length && depth < MaxNesting; at++)
        {
            int bracket = Mirrors.AsSpan(0, BracketChars).IndexOf(text[at]);
            if (bracket % 2 == 0)
            {
                open[depth++] = at;
            }

            for (int i = depth - 1; bracket % 2 == 1 && i >= 0; i--)
            {
                if (text[open[i]] == Mirrors[bracket - 1])
                {
                    (partners[open[i]], depth) = (at, i);
                    break;
                }
            }
        }

        Kind before = line;
        for (int at = 0; at < text.Length; at++)
        {
            Kind inside = Kind.Neutral;
            for (int i = at + 1; i < partners[at] && inside != line; i++)
            {
                inside = kinds[i] == Kind.Neutral ? inside : Direction(kinds[i]);
            }

            if (inside != Kind.Neutral)
            {
                kinds[at] = kinds[partners[at]] = inside == before ? inside : line;
            }

            before = kinds[at] == Kind.Neutral ? before : Direction(kinds[at]);
        }
    }

    private static Kind Direction(Kind kind) => kind == Kind.Left ? Kind.Left : Kind.Right;

    private static int RunEnd(ReadOnlySpan<Kind> kinds, int at)
    {
        int end = at + 1;
        while (end < kinds.Length && kinds[end] == kinds[at])
        {
            end++;
        }

        return end;
    }

    // .NET does not publish the bidirectional classes, so they come from ranges and general categories.
    private static Kind KindOf(Rune rune) => rune.Value switch
    {
        0x200E => Kind.Left,
        0x200F => Kind.Right,
        0x61C => Kind.Arabic,
        (>= '0' and <= '9') or '²' or '³' or '¹' or (>= 0x6F0 and <= 0x6F9) or (>= 0x2074 and <= 0x2079) or (>= 0x2080 and <= 0x2089) or (>= 0xFF10 and <= 0xFF19) => Kind.Number,
        (>= 0x600 and <= 0x605) or (>= 0x660 and <= 0x669) or 0x66B or 0x66C => Kind.ArabicNumber,
        '+' or '-' or '−' => Kind.Sign,
        '#' or '%' or '°' or '±' or '‰' or '′' or '″' or 0x66A => Kind.Unit,
        ',' or '.' or '/' or ':' or 0xA0 or 0x60C or 0x202F => Kind.Separator,
        _ when Letters.IsInvisible(rune) => Kind.Mark,
        int scalar => Rune.GetUnicodeCategory(rune) switch
        {
            UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => Kind.Mark,
            _ when IsRightToLeft(scalar) => scalar is (>= 0x600 and < 0x7C0) or (>= 0x860 and <= 0x8FF) or (>= 0xFB50 and <= 0xFEFC) ? Kind.Arabic : Kind.Right,
            UnicodeCategory.CurrencySymbol => Kind.Unit,
            <= UnicodeCategory.LetterNumber or UnicodeCategory.PrivateUse => Kind.Left,
            _ => Kind.Neutral,
        },
    };
}
