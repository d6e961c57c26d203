namespace TinyUi;

/// <summary>Lays out a line that may mix directions. It stands above the fonts, so the order holds across a fallback chain.</summary>
internal static class BidiLine
{
    /// <summary>A longer line is ordered a stretch at a time, so that a huge text is not read to its end.</summary>
    public const int MaxLength = 512;

    public static int Lay(Font font, ReadOnlySpan<char> text, ref TextPen pen)
    {
        int at = 0;
        while (at < text.Length)
        {
            ReadOnlySpan<char> stretch = text.Slice(at, StretchLength(text[at..]));
            int taken = !Bidi.HasRightToLeft(stretch) ? font.Lay(stretch, ref pen) : pen.IsDrawing ? Draw(font, stretch, ref pen) : Fit(font, stretch, ref pen);
            at += taken;
            if (taken < stretch.Length)
            {
                break;
            }
        }

        return at;
    }

    private static int StretchLength(ReadOnlySpan<char> text)
    {
        if (text.Length <= MaxLength)
        {
            return text.Length;
        }

        int end = 0, wordEnd = 0;
        while (end < MaxLength - Letters.MaxLength)
        {
            end += Letters.NextLength(text[end..]);
            wordEnd = text[end - 1] == ' ' ? end : wordEnd;
        }

        return wordEnd > MaxLength / 2 ? wordEnd : end;
    }

    private static int Draw(Font font, ReadOnlySpan<char> text, ref TextPen pen)
    {
        LayInOrder(font, text, ref pen);
        return pen.X < pen.Limit ? text.Length : 0;
    }

    // Cutting a line changes its order and the form of its last letter, so each start that might fit is measured as a line of its own.
    private static int Fit(Font font, ReadOnlySpan<char> text, ref TextPen pen)
    {
        Span<int> ends = stackalloc int[text.Length + 1];
        int count = 0;
        for (int at = 0; at < text.Length; ends[++count] = at)
        {
            at += Letters.NextLength(text[at..]);
        }

        TextPen best = pen;
        int fits = 0;
        for (int tooMany = count + 1, tried = count; tried > fits; tried = (fits + tooMany) / 2)
        {
            TextPen trial = pen.Trial();
            LayInOrder(font, text[..ends[tried]], ref trial);
            (fits, tooMany, best) = trial.Right <= pen.Limit ? (tried, tooMany, trial) : (fits, tried, best);
        }

        (pen.X, pen.Right) = (best.X, best.Right);
        return ends[fits];
    }

    private static void LayInOrder(Font font, ReadOnlySpan<char> text, ref TextPen pen)
    {
        Span<byte> levels = stackalloc byte[text.Length];
        Bidi.Resolve(text, levels);
        LayLevel(font, text, levels, 0, ref pen);
    }

    // An odd level takes its parts from the end. A part is a run at that level, or all that is nested between two such runs.
    private static void LayLevel(Font font, ReadOnlySpan<char> text, ReadOnlySpan<byte> levels, byte level, ref TextPen pen)
    {
        bool reversed = level % 2 == 1;
        while (!text.IsEmpty)
        {
            bool nested = levels[reversed ? ^1 : 0] != level;
            int cut = reversed
                ? (nested ? levels.LastIndexOf(level) : levels.LastIndexOfAnyExcept(level)) + 1
                : (int)Math.Min((uint)(nested ? levels.IndexOf(level) : levels.IndexOfAnyExcept(level)), (uint)levels.Length);
            (Range part, Range rest) = reversed ? (cut.., ..cut) : (..cut, cut..);
            if (nested)
            {
                LayLevel(font, text[part], levels[part], (byte)(level + 1), ref pen);
            }
            else if (reversed)
            {
                font.LayReversed(text[part], ref pen);
            }
            else
            {
                font.Lay(text[part], ref pen);
            }

            text = text[rest];
            levels = levels[rest];
        }
    }
}
