namespace TinyUi.Fonts;

/// <summary>Puts the fitted glyphs of a shaped word together, so that what joined still joins and what stood clear still does.</summary>
internal static class WordSetter
{
    // The height above the baseline, in ems, at which letters join. A mark does not cross it.
    private const float JoinHeight = 0.04f;

    public static Glyph Set(List<(Outline Outline, Glyph Ink)> parts, FaceStyle style, int ascent, int descent)
    {
        float join = style.Size * JoinHeight;
        ILookup<bool, (Outline Outline, Glyph Ink)> isLetter = parts.ToLookup(part => style.IsPixelArt || (part.Outline.Min.Y <= join && part.Outline.Max.Y >= join));
        List<Placed> letters = [];
        foreach ((Outline outline, Glyph ink) in isLetter[true].Any() ? isLetter[true] : parts)
        {
            letters.Add(new Placed(outline, ink, style.IsPixelArt ? ink.Left : letters.Count == 0 ? Round(outline.Min.X) : After(letters[^1], outline, ink, join), ink.Top));
        }

        List<Placed> all = [.. letters];
        foreach ((Outline outline, Glyph ink) in isLetter[true].Any() ? isLetter[false].OrderBy(mark => Math.Abs(mark.Outline.Min.Y + mark.Outline.Max.Y)).ToList() : [])
        {
            Placed letter = letters.MinBy(placed => Math.Abs(Middle(placed.Outline) - Middle(outline)))!;
            Placed mark = new(outline, ink, Round(letter.X + ((letter.Ink.Width - ink.Width) / 2f) + Middle(outline) - Middle(letter.Outline)), ink.Top);
            int away = outline.Min.Y > join ? 1 : -1;
            for (int step = 0; step < 3 && all.Exists(other => Touch(other.Ink, other.X, other.Top, ink, mark.X, mark.Top) && !outline.Points.Any(other.Outline.Holds)); step++)
            {
                mark = mark with { Top = Math.Clamp(mark.Top + away, ink.Height - descent, ascent) };
            }

            all.Add(mark);
        }

        Placed last = letters[^1];
        float after = last.Outline.Advance - last.Outline.Max.X;
        int left = all.Min(part => part.X), width = all.Max(part => part.X + part.Ink.Width) - left, advance = last.X + last.Ink.Width + (after > 0.01f ? Math.Max(Round(after), 1) : Round(after));
        Canvas canvas = new(Math.Max(width, 1), ascent + descent);
        all.ForEach(part => canvas.DrawGlyph(part.Ink, part.X - left, ascent - part.Top, 1, Ink.Set));
        return Glyph.Trim((x, y) => canvas[x, y], width, canvas.Height, left, ascent, Math.Max(advance, 1), 0);
    }

    /// <summary>Whether two glyphs have pixels that coincide or are neighbours, given the first column and the top of each.</summary>
    public static bool Touch(Glyph a, int aLeft, int aTop, Glyph b, int bLeft, int bTop)
    {
        for (int y = 0; y < a.Height; y++)
        {
            for (int x = Math.Max(bLeft - aLeft - 1, 0); x < Math.Min(a.Width, bLeft + b.Width + 1 - aLeft); x++)
            {
                for (int near = 0; near < 9 && a[x, y]; near++)
                {
                    if (b[x + aLeft - bLeft + (near % 3) - 1, y - aTop + bTop + (near / 3) - 1])
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    private static int After(Placed previous, Outline outline, Glyph ink, float join)
    {
        float gap = outline.Min.X - previous.Outline.Max.X;
        int x = previous.X + previous.Ink.Width + Round(gap);
        if (previous.Outline.Spans(0, join) is [.., var end] && outline.Spans(0, join) is [var start, ..] && start.Start <= end.End + 0.02f)
        {
            // Butt the two strokes together, on the row above the baseline.
            int tail = Enumerable.Range(0, previous.Ink.Width).LastOrDefault(column => previous.Ink[column, previous.Top - 1], -1);
            int head = Enumerable.Range(0, ink.Width).FirstOrDefault(column => ink[column, ink.Top - 1], -1);
            return tail < 0 || head < 0 ? x : Math.Min(x, previous.X + tail + 1 - head);
        }

        return Touch(previous.Ink, previous.X, previous.Top, ink, x, ink.Top) && !outline.Points.Any(previous.Outline.Holds) ? x + 1 : x;
    }

    private static float Middle(Outline outline) => (outline.Min.X + outline.Max.X) / 2;

    private static int Round(float value) => (int)MathF.Floor(value + 0.5f);

    private sealed record Placed(Outline Outline, Glyph Ink, int X, int Top);
}
