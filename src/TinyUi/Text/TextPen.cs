namespace TinyUi;

/// <summary>The state of one line as fonts lay it out. Distances are in canvas pixels from the start of the line.</summary>
internal struct TextPen
{
    /// <summary>Where the next letter goes.</summary>
    public long X;

    /// <summary>The width of the line so far.</summary>
    public long Right;

    /// <summary>Canvas pixels for each pixel of the font that holds the pen.</summary>
    public int Scale;

    private readonly Canvas? _canvas;
    private readonly long _start;
    private readonly long _baseline;
    private readonly Ink _ink;

    private TextPen(Canvas? canvas, long start, long baseline, Ink ink, long limit) =>
        (_canvas, _start, _baseline, _ink, Limit, Scale) = (canvas, start, baseline, ink, limit, 1);

    /// <summary>When measuring, no letter may end past this. When drawing, nothing from here on is seen.</summary>
    public long Limit { get; }

    public readonly bool IsDrawing => _canvas is not null;

    public static TextPen ForMeasuring(long maxWidth) => new(null, 0, 0, Ink.Set, maxWidth);

    public static TextPen ForDrawing(Canvas canvas, long x, long baseline, Ink ink, long visibleWidth) => new(canvas, x, baseline, ink, visibleWidth);

    /// <summary>A pen at the same place that draws nothing and has no limit.</summary>
    public readonly TextPen Trial() => ForMeasuring(long.MaxValue) with { X = X, Right = Right, Scale = Scale };

    /// <summary>Draws a glyph, if the pen is drawing, and moves past it.</summary>
    public void Put(Glyph glyph)
    {
        // A negative bearing must not reach out of the line's left end.
        X = Math.Max(X, -(long)glyph.Left * Scale);
        Draw(glyph, X + ((long)glyph.Left * Scale));
        Right = Math.Max(Right, X + ((long)glyph.Extent * Scale));
        X += (long)glyph.Advance * Scale;
    }

    /// <summary>Draws a glyph, if the pen is drawing, with its first column at <paramref name="x"/>. The pen stays where it is.</summary>
    public readonly void Draw(Glyph glyph, long x)
    {
        if (Scale == 1)
        {
            _canvas?.DrawGlyph(glyph, _start + x, _baseline - glyph.Top, _ink);
        }
        else
        {
            _canvas?.DrawGlyph(glyph, _start + x, _baseline - ((long)glyph.Top * Scale), Scale, _ink);
        }
    }
}
