using System.Numerics;
using SixLabors.Fonts;

namespace TinyUi.Fonts;

/// <summary>Takes the library's drawing calls, and keeps each glyph as polygons.</summary>
internal sealed class OutlineCollector : IGlyphRenderer
{
    private const int StepsPerCurve = 8;

    private readonly List<Vector2> _points = [];

    /// <summary>The glyphs from left to right, with y pointing down.</summary>
    public List<(FontRectangle Box, List<Vector2[]> Contours)> Glyphs { get; } = [];

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters)
    {
        Glyphs.Add((bounds, []));
        return true;
    }

    public void MoveTo(Vector2 point)
    {
        EndFigure();
        _points.Add(point);
    }

    public void LineTo(Vector2 point)
    {
        if (_points.Count == 0 || !Same(_points[^1], point))
        {
            _points.Add(point);
        }
    }

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        CubicBezierTo(Vector2.Lerp(_points[^1], secondControlPoint, 2f / 3), Vector2.Lerp(point, secondControlPoint, 2f / 3), point);

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Vector2 start = _points[^1];
        for (int step = 1; step <= StepsPerCurve; step++)
        {
            float t = (float)step / StepsPerCurve, u = 1 - t;
            LineTo((u * u * u * start) + (3 * u * u * t * secondControlPoint) + (3 * u * t * t * thirdControlPoint) + (t * t * t * point));
        }
    }

    public void EndFigure()
    {
        if (_points.Count > 1 && Same(_points[0], _points[^1]))
        {
            _points.RemoveAt(_points.Count - 1);
        }

        if (_points.Count > 2)
        {
            Glyphs[^1].Contours.Add([.. _points]);
        }

        _points.Clear();
    }

    public void EndGlyph() => EndFigure();

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void BeginFigure()
    {
    }

    public void BeginText(in FontRectangle bounds)
    {
    }

    public void EndText()
    {
    }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
    {
    }

    private static bool Same(Vector2 a, Vector2 b) => Vector2.DistanceSquared(a, b) < 1e-7f;
}
