using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>Carries the rest of an outline along with edges that have moved.</summary>
internal static class EdgeMover
{
    // The cosine of 30 degrees.
    private const float Straight = 0.866f;

    /// <summary>The new coordinate of each point on an axis. The moves are in rising order of their edges.</summary>
    public static float[][] Move(Outline outline, int axis, (Edge Edge, int To)[] moves) =>
        [.. outline.Contours.Select((points, contour) => Move(points, contour, axis, moves))];

    private static float[] Move(Vector2[] points, int contour, int axis, (Edge Edge, int To)[] moves)
    {
        int count = points.Length;
        float?[] moved = new float?[count];
        foreach ((Edge edge, int to) in moves.Where(move => move.Edge.Contour == contour))
        {
            for (int i = edge.First; i < edge.First + edge.Count; i++)
            {
                moved[i % count] = edge.Count <= 2 ? to : points[i % count][axis] - edge.Place + to;
            }
        }

        // A corner keeps its place among all the edges, so that diagonals still meet the stems.
        for (int i = 0; i < count; i++)
        {
            Vector2 arriving = Vector2.Normalize(points[i] - points[(i + count - 1) % count]), leaving = Vector2.Normalize(points[(i + 1) % count] - points[i]);
            if (moved[i] is null && (Vector2.Dot(arriving, leaving) < Straight || (i == count - 1 && Array.TrueForAll(moved, value => value is null))))
            {
                float place = points[i][axis];
                int above = Array.FindIndex(moves, move => move.Edge.Place > place);
                ((Edge low, int lowTo), (Edge high, int highTo)) = (moves[above < 0 ? ^1 : Math.Max(above - 1, 0)], moves[above < 0 ? ^1 : above]);
                moved[i] = Between(place, low.Place, lowTo, high.Place, highTo);
            }
        }

        // A curve follows the points at its ends.
        float[] result = new float[count];
        int[] fixedPoints = [.. Enumerable.Range(0, count).Where(i => moved[i] is not null)];
        for (int n = 0; n < fixedPoints.Length; n++)
        {
            int start = fixedPoints[n], end = fixedPoints[(n + 1) % fixedPoints.Length];
            result[start] = moved[start]!.Value;
            for (int i = (start + 1) % count; i != end; i = (i + 1) % count)
            {
                result[i] = Between(points[i][axis], points[start][axis], moved[start]!.Value, points[end][axis], moved[end]!.Value);
            }
        }

        return result;
    }

    private static float Between(float place, float a, float aTo, float b, float bTo) =>
        a > b ? Between(place, b, bTo, a, aTo) : place <= a ? place - a + aTo : place >= b ? place - b + bTo : float.Lerp(aTo, bTo, (place - a) / (b - a));
}
