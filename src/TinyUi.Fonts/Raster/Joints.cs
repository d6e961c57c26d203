using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>Keeps together the contours of a glyph that overlap, as a cedilla does its letter.</summary>
internal static class Joints
{
    private const int MaxContours = 32;
    private const float Hair = 0.02f;

    /// <summary>Adds a hairline wherever fitting pulled two apart. Drop-out control then draws it.</summary>
    public static Outline Restore(Outline original, Outline fitted)
    {
        if (original.Contours.Length is < 2 or > MaxContours)
        {
            return fitted;
        }

        int turn = Math.Sign(original.Area);
        (Outline Before, Outline After)[] parts = [.. original.Contours.Zip(fitted.Contours, (a, b) => (Before: new Outline([a], 0), After: new Outline([b], 0))).Where(part => part.Before.Area * turn > 0)];
        List<Vector2[]> contours = [.. fitted.Contours];
        foreach ((Outline before, Outline after) in parts)
        {
            foreach ((Outline otherBefore, Outline otherAfter) in parts.Where(part => part.Before != before))
            {
                // A part that lies wholly inside another is an island in its hole.
                int inside = Array.FindIndex(before.Contours[0], otherBefore.Holds);
                if (inside >= 0 && !after.Points.Any(otherAfter.Holds) && !otherAfter.Points.Any(after.Holds) && !before.Points.All(otherBefore.Holds))
                {
                    Vector2 start = after.Contours[0][inside], end = Nearest(otherAfter.Contours[0], start), along = Vector2.Normalize(end - start) * Hair;
                    Vector2 across = new Vector2(along.Y, -along.X) * turn;
                    if (Vector2.Distance(start, end) > Hair)
                    {
                        contours.Add([start - along + across, end + along + across, end + along - across, start - along - across]);
                    }
                }
            }
        }

        return new Outline([.. contours], fitted.Advance);
    }

    private static Vector2 Nearest(Vector2[] contour, Vector2 point) => contour
        .Zip([.. contour[1..], contour[0]], (a, b) => Vector2.Lerp(a, b, Math.Clamp(Vector2.Dot(point - a, b - a) / Math.Max((b - a).LengthSquared(), 1e-9f), 0, 1)))
        .MinBy(on => Vector2.DistanceSquared(on, point));
}
