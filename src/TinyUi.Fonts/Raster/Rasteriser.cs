using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>Turns an outline into pixels: those whose centres it covers, more where a stroke would break, and fewer where one would clot.</summary>
internal sealed class Rasteriser
{
    // Keeps scan lines off the corners of a fitted outline.
    private const float Centre = 0.5001f;

    // A pixel's neighbours, anticlockwise from the right.
    private static readonly (int X, int Y)[] Around = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];

    private readonly Outline _outline;
    private readonly int _left;
    private readonly int _bottom;
    private readonly int _width;
    private readonly int _height;
    private readonly bool[,] _lit;

    private Rasteriser(Outline outline)
    {
        (_left, _bottom) = ((int)MathF.Floor(outline.Min.X), (int)MathF.Floor(outline.Min.Y));
        _outline = outline.Moved(new Vector2(-_left, -_bottom));
        (_width, _height) = ((int)_outline.Max.X + 1, (int)_outline.Max.Y + 1);
        _lit = new bool[_width, _height];
        for (int y = 0; y < _height; y++)
        {
            foreach ((float start, float end) in _outline.Spans(0, y + Centre))
            {
                for (int x = FirstCentre(start); x < FirstCentre(end); x++)
                {
                    _lit[x, y] = true;
                }
            }
        }
    }

    /// <summary>Lights just the pixels whose centres are covered, which is exact for pixel art.</summary>
    public static Glyph Sample(Outline outline) => new Rasteriser(outline).ToGlyph();

    public static Glyph Draw(Outline outline, bool isThin)
    {
        Rasteriser raster = new(outline);
        InkMap ink = new(raster._outline, raster._width, raster._height);
        List<(int X, int Y)> added = raster.MendDropOuts();
        List<(int X, int Y)> faint = raster.Faintest(ink, isThin ? null : added);

        // So that diagonals and curves weigh the same as stems, and the mouths of e, a and s stay open.
        faint.ForEach(at => raster._lit[at.X, at.Y] = !raster.FillsElbow(at.X, at.Y, ink));
        List<(int X, int Y)> cut = [];
        foreach ((int x, int y) in faint)
        {
            // A stroke gives way with its last pixel, and no more.
            if (!cut.Exists(at => Math.Abs(at.X - x) <= 1 && Math.Abs(at.Y - y) <= 1) && raster.BridgesGap(x, y, ink))
            {
                raster.Straighten(x, y, ink);
                cut.Add((x, y));
            }
        }

        raster.ReachSides(ink);
        return raster.ToGlyph();
    }

    private static int FirstCentre(float place) => (int)MathF.Ceiling(place - 0.5f);

    // How many separate groups the lit neighbours of a pixel form (Yokoi's connectivity number).
    private static int Groups(bool[] lit) => Enumerable.Range(0, 4).Count(side => !lit[side * 2] && (lit[(side * 2) + 1] || lit[((side * 2) + 2) % 8]));

    // Whether the neighbours that are on a pixel's own stroke stay together without it. Contact with another stroke does not count.
    private static bool StrokeHolds(int x, int y, bool[] lit, InkMap ink) => Groups([.. Around.Select((step, i) => lit[i] && ink.Joins(x, y, x + step.X, y + step.Y))]) == 1;

    private Glyph ToGlyph() => Glyph.Trim((x, y) => _lit[x, _height - 1 - y], _width, _height, _left, _bottom + _height, 0, 0);

    private bool IsLit(int x, int y) => (uint)x < (uint)_width && (uint)y < (uint)_height && _lit[x, y];

    // A stroke that passes between two dark centres lights the nearer. Doing so on rows and on columns leaves every stroke connected.
    private List<(int X, int Y)> MendDropOuts()
    {
        List<(int X, int Y)> added = [];
        for (int axis = 0; axis < 2; axis++)
        {
            for (int line = 0; line < (axis == 0 ? _height : _width); line++)
            {
                foreach ((float start, float end) in _outline.Spans(axis, line + Centre))
                {
                    int after = FirstCentre(start), nearer = Math.Clamp((int)((start + end) / 2), 0, (axis == 0 ? _width : _height) - 1);
                    (int x, int y) = axis == 0 ? (nearer, line) : (line, nearer);
                    bool isAlone = axis == 0 ? !IsLit(after - 1, line) && !IsLit(after, line) : !IsLit(line, after - 1) && !IsLit(line, after);
                    if (after == FirstCentre(end) && isAlone)
                    {
                        _lit[x, y] = true;
                        added.Add((x, y));
                    }
                }
            }
        }

        // A dot may miss every scan line.
        foreach (Outline part in _outline.Contours.Select(contour => new Outline([contour], 0)))
        {
            if (FirstCentre(part.Min.X) == FirstCentre(part.Max.X) && FirstCentre(part.Min.Y) == FirstCentre(part.Max.Y))
            {
                _lit[(int)((part.Min.X + part.Max.X) / 2), (int)((part.Min.Y + part.Max.Y) / 2)] = true;
            }
        }

        return added;
    }

    // The pointed end of a diagonal may enter the outermost column without reaching its centre.
    private void ReachSides(InkMap ink)
    {
        foreach (int x in (ReadOnlySpan<int>)[0, Math.Max((int)(_outline.Max.X - 0.5f), 0)])
        {
            int best = Enumerable.Range(0, _height).MaxBy(y => ink.Coverage(x, y));
            _lit[x, best] |= !Enumerable.Range(0, _height).Any(y => _lit[x, y]) && Around.Any(step => IsLit(x + step.X, best + step.Y));
        }
    }

    // The lit pixels that the outline covers only in part. Of equals, the one further from the middle comes first, which keeps symmetric letters so.
    private List<(int X, int Y)> Faintest(InkMap ink, IEnumerable<(int X, int Y)>? among)
    {
        const float Faint = 0.8f;
        among ??= from y in Enumerable.Range(0, _height) from x in Enumerable.Range(0, _width) where _lit[x, y] select (x, y);
        return [.. among.Where(at => ink.Coverage(at.X, at.Y) < Faint).OrderBy(at => ink.Coverage(at.X, at.Y)).ThenByDescending(at => Math.Abs((2 * at.X) + 1 - _outline.Max.X))];
    }

    // Whether a pixel lies in the corner between two neighbours, and nothing is parted or opened without it.
    private bool FillsElbow(int x, int y, InkMap ink)
    {
        bool[] lit = Array.ConvertAll(Around, step => IsLit(x + step.X, y + step.Y));

        // A steep diagonal that leaves a stem downwards, as in M and N, must be seen to start at the top.
        bool leavesStem = lit[6] && !lit[2] && ((lit[3] && lit[4] && lit[5] && !lit[0]) || (lit[1] && lit[0] && lit[7] && !lit[4])) && ink.Coverage(x, y) > 0.4f;

        // Ink in the outer corner is a stroke that sticks out, as in ø.
        bool isSpike = lit.Count(on => on) <= 3 && ink.ReachesCorner(x, y, right: lit[4], top: lit[6]);
        return Groups(lit) == 1 && (lit[0] || lit[4]) && (lit[2] || lit[6]) && !leavesStem && !isSpike && StrokeHolds(x, y, lit, ink);
    }

    // Whether a pixel ends one stroke, and touches another that the outline keeps apart from it.
    private bool BridgesGap(int x, int y, InkMap ink)
    {
        bool[] lit = Array.ConvertAll(Around, step => IsLit(x + step.X, y + step.Y));
        return _lit[x, y] && Groups(lit) > 1 && IsOnLoop(x, y) && !Around.Where((_, i) => i % 2 == 0 && !lit[i]).Any(step => ink.IsInCounter(x + step.X, y + step.Y))
            && StrokeHolds(x, y, lit, ink);
    }

    // Takes away the pixel that ends a stroke. If the stroke curled into it, it runs straight on instead.
    private void Straighten(int x, int y, InkMap ink)
    {
        _lit[x, y] = false;
        (int X, int Y)[] own = [.. Around.Where(step => IsLit(x + step.X, y + step.Y) && ink.Joins(x, y, x + step.X, y + step.Y))];
        if (own is [(not 0 and int dx, not 0 and int dy)])
        {
            foreach ((int nextX, int nextY) in (ReadOnlySpan<(int, int)>)[(x, y + dy), (x + dx, y)])
            {
                if (Around.Count(step => IsLit(nextX + step.X, nextY + step.Y)) == 1)
                {
                    _lit[nextX, nextY] = true;
                    return;
                }
            }
        }
    }

    // Whether a pixel's neighbours can reach each other without it.
    private bool IsOnLoop(int x, int y)
    {
        (int X, int Y)[] neighbours = [.. LitAround((x, y))];
        HashSet<(int, int)> seen = [(x, y), neighbours[0]];
        Stack<(int X, int Y)> open = new([neighbours[0]]);
        while (open.TryPop(out (int X, int Y) at))
        {
            foreach ((int X, int Y) next in LitAround(at).Where(next => seen.Add(next)))
            {
                open.Push(next);
            }
        }

        return neighbours.All(at => seen.Contains(at));

        IEnumerable<(int X, int Y)> LitAround((int X, int Y) at) => Around.Select(step => (X: at.X + step.X, Y: at.Y + step.Y)).Where(next => IsLit(next.X, next.Y));
    }
}
