using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>A part of a contour that belongs on a pixel boundary: a straight side, the outermost stretch of a curve, or a tip.</summary>
internal sealed class Edge
{
    // About 8 degrees, so that the stems of an italic stay slanted.
    private const float MaxSlope = 0.14f;

    private Edge(Vector2[] points, int contour, int first, int count, int axis, bool opens, float em)
    {
        (Contour, First, Count, Opens) = (contour, first, count, opens);
        Vector2[] own = [.. Enumerable.Range(first, count).Select(i => points[i % points.Length])];
        float low = own.Min(point => point[axis]), high = own.Max(point => point[axis]), before = points[(first + points.Length - 1) % points.Length][axis];
        Place = count <= 2 ? (low + high) / 2 : before > (low + high) / 2 ? low : high;
        (From, To) = (own.Min(point => point[1 - axis]), own.Max(point => point[1 - axis]));
        Length = To - From;

        // A curve acts as an edge for as long as it stays close.
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int i = 1; i < points.Length; i++)
            {
                Vector2 point = points[((step < 0 ? first : first + count - 1) + (i * step) + points.Length) % points.Length];
                if (Math.Abs(point[axis] - Place) > em * 0.02f || Math.Max(From - point[1 - axis], point[1 - axis] - To) > em * 0.08f)
                {
                    break;
                }

                (From, To) = (Math.Min(From, point[1 - axis]), Math.Max(To, point[1 - axis]));
            }
        }
    }

    public int Contour { get; }

    /// <summary>The index of its first point. The others follow, around the contour's end if need be.</summary>
    public int First { get; }

    public int Count { get; }

    /// <summary>Whether the ink is on its higher side, as at the left of a stem or the bottom of a bar.</summary>
    public bool Opens { get; }

    /// <summary>Its coordinate on the axis that is being fitted.</summary>
    public float Place { get; }

    /// <summary>Where it starts on the other axis.</summary>
    public float From { get; private init; }

    public float To { get; private init; }

    public float Length { get; }

    public static List<Edge> FindAll(Outline outline, int axis, float em)
    {
        List<Edge> edges = [];
        int inkSide = outline.Area > 0 == (axis == 1) ? 1 : -1;
        for (int contour = 0; contour < outline.Contours.Length; contour++)
        {
            Vector2[] points = outline.Contours[contour];
            int count = points.Length;
            int[] headings = [.. points.Select((point, i) => points[(i + 1) % count] - point).Select(step => Math.Abs(step[axis]) < Math.Abs(step[1 - axis]) * MaxSlope ? Math.Sign(step[1 - axis]) : 0)];
            for (int first = 0; first < count; first++)
            {
                if (headings[first] != 0 && headings[first] != headings[(first + count - 1) % count])
                {
                    int steps = Enumerable.Range(first, count).TakeWhile(i => headings[i % count] == headings[first]).Count();

                    // A tiny flat is only the blunt end of a notch.
                    if (steps > 1 || Vector2.Distance(points[first], points[(first + 1) % count]) > em * 0.015f)
                    {
                        edges.Add(new Edge(points, contour, first, steps + 1, axis, headings[first] == inkSide, em));
                    }
                }
            }

            if (axis == 0)
            {
                AddDiagonalEnds(edges, points, contour, -inkSide, em);
            }

            bool isHole = new Outline([points], 0).Area > 0 != (inkSide == (axis == 1 ? 1 : -1));
            foreach (int sign in (ReadOnlySpan<int>)[-1, 1])
            {
                float extreme = points.Max(point => point[axis] * sign) * sign;
                if (!isHole && !edges.Exists(edge => edge.Contour == contour && Math.Abs(edge.Place - extreme) < em * 0.015f))
                {
                    edges.Add(new Edge(points, contour, Array.FindIndex(points, point => point[axis] == extreme), 1, axis, sign < 0, em));
                }
            }
        }

        // Where contours overlap, an edge of one may lie inside another.
        edges.RemoveAll(edge => outline.Contours.Length > 1 && edge.Count > 1 && edge.IsBuried(outline, axis, em));
        return edges;
    }

    /// <summary>How far two edges run side by side. It is negative if they miss each other.</summary>
    public float Overlap(Edge other) => Math.Min(To, other.To) - Math.Max(From, other.From);

    private bool IsBuried(Outline outline, int axis, float em)
    {
        float outside = Place + (em * (Opens ? -0.012f : 0.012f));
        return outline.Spans(1 - axis, outside).Exists(span => span.Start <= From + 0.01f && span.End >= To - 0.01f);
    }

    // The flat end of a diagonal, as at the arms and the point of a V, is fitted like a stem. The stroke then runs from one pixel to another.
    private static void AddDiagonalEnds(List<Edge> edges, Vector2[] points, int contour, int outwardTurn, float em)
    {
        int count = points.Length;
        for (int i = 0; i < count; i++)
        {
            Vector2 before = points[i] - points[(i + count - 1) % count], end = points[(i + 1) % count] - points[i], after = points[(i + 2) % count] - points[(i + 1) % count];
            if (Math.Abs(end.Y) < 0.01f && Math.Abs(end.X) > em * 0.04f && Math.Abs(end.X) < em * 0.26f && IsSteep(before) && IsSteep(after)
                && Math.Sign(-before.Y * end.X) == outwardTurn && Math.Sign(end.X * after.Y) == outwardTurn)
            {
                foreach ((int corner, bool opens) in (ReadOnlySpan<(int, bool)>)[(i, end.X > 0), ((i + 1) % count, end.X < 0)])
                {
                    if (!edges.Exists(edge => edge.Contour == contour && (corner - edge.First + count) % count < edge.Count))
                    {
                        edges.Add(new Edge(points, contour, corner, 1, 0, opens, em) { From = points[i].Y - (em * 0.04f), To = points[i].Y + (em * 0.04f) });
                    }
                }
            }
        }

        static bool IsSteep(Vector2 step) => Math.Abs(step.Y) > Math.Abs(step.X) * 0.6f;
    }
}
